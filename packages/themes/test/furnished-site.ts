import { expect } from "bun:test";
import { type Files, makeFolder, runCli } from "../../../test-support/index.ts";
import { APPEARANCES } from "./sampler-site.ts";

const SETTINGS = `title = "Kiln Works"
url = "https://example.com"
repo = "kiln/docs"
banner = "Version 3 is [out](guide/firing.md)."
copyright = "© Kiln Works, under the [licence](licence.md)"
versions = [{ name = "3.0" }, { name = "2.0", folder = "old" }]
languages = [{ lang = "en" }, { lang = "fr" }, { lang = "ar" }]
social = [
  { icon = "github", href = "https://github.com/kiln/docs/" },
  { icon = "discord", href = "https://example.com/chat" },
  { icon = '<svg viewBox="0 0 8 8"><circle cx="4" cy="4" r="4"/></svg>', href = "https://example.org/kiln" },
]
footer = [
  { title = "Learn", items = [{ label = "Firing", href = "guide/firing.md" }, { label = "Glazes", href = "guide/glazes.md" }] },
  { title = "Help", items = [{ label = "Forum", href = "https://example.com/forum" }] },
  { items = [{ label = "Licence", href = "licence.md" }, { label = "Made of clay" }] },
]
head = [
  { tag = "meta", attrs = { property = "og:type", content = "article" } },
  { tag = "link", attrs = { rel = "license", href = "/licence/" } },
  { tag = "script", content = 'window.note = "</script>"' },
]
`;

export const FEW_LINKS = `
  { label = "Guide", href = "guide/index.md" },
  { label = "Community", items = [
    { label = "Forum", href = "https://example.com/forum", icon = "users" },
    { label = "Legal", items = [{ label = "Terms", href = "licence.md" }] },
  ] },
  { label = "Sign up", href = "https://example.com/join", button = true },`;

const workshop = (index) => `{ label = "Workshop ${index + 1}", href = "https://example.com/${index}" },`;
export const MANY_LINKS = Array.from({ length: 9 }, (_, index) => workshop(index)).join("") + FEW_LINKS;

const PAGES: Files = {
  "pages/index.md": "# Home\n",
  "pages/licence.md": "# Licence\n",
  "pages/guide/index.md": "# Guide\n",
  "pages/guide/firing.md": "---\nupdated: 2024-03-05\n---\n# Firing\n\nHeat it slowly.\n",
  "pages/guide/glazes.md": "# Glazes\n",
  "pages/fr/index.md": "# Accueil\n",
  "pages/fr/guide/firing.md": "# Cuisson\n",
  "pages/ar/index.md": "# فرن\n",
  "old/index.md": "# Home\n",
  "old/guide/firing.md": "# Firing\n",
  "old/raku.md": "# Raku\n",
};

/** Builds a site with every part of the header and footer, and a page in each appearance. Returns its folder. */
export async function buildFurnished(header: string, more: Files = {}) {
  const files = { "marquetry.toml": `${SETTINGS}header = [${header}]\n`, ...PAGES, ...more };
  for (const [theme, layout] of APPEARANCES) {
    files[`old/guide/${theme}-${layout}.md`] =
      `---\ntheme: ${theme}\nlayout: ${layout}\n---\n# Clay\n\nKnead it.\n`;
  }
  const out = makeFolder();
  const { status, stderr } = await runCli(["build", makeFolder(files), "--out", out, "--strict"]);
  expect(status, stderr).toBe(0);
  return out;
}
