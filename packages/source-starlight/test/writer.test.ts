import { expect, test } from "bun:test";
import { join } from "node:path";
import { migrateSite } from "@marquetry/migrate";
import { makeFolder, readText } from "../../../test-support/index.ts";

async function moved(files) {
  const target = join(makeFolder(), "new");
  await migrateSite({ dir: makeFolder(files), tool: "starlight", target });
  return (file) => readText(target, file);
}

test("an address that Astro would slug is pinned, and links are final URLs below the base", async () => {
  const read = await moved({
    "mkdocs.yml": "site_name: Kiln\nsite_url: https://kiln.test/manual/\n",
    "docs/index.md": "# Home\n\n[Big](v1.2/Big.md)\n",
    "docs/v1.2/Big.md": "# 2024\n",
  });
  expect(read("src/content/docs/v1.2/Big.mdx")).toMatch(/^title: ["']2024["']\nslug: v1\.2\/Big$/m);
  expect(read("src/content/docs/index.mdx")).toContain("[Big](/manual/v1.2/Big/)");
  expect(read("astro.config.mjs")).toContain('base: "/manual/"');
});

test("an address that ends in .html leads on from a file of that name", async () => {
  const read = await moved({
    "book.toml": '[book]\ntitle = "Kiln"\n',
    "src/SUMMARY.md": "- [Home](index.md)\n- [Glaze](glaze.md)\n",
    "src/index.md": "# Home\n",
    "src/glaze.md": "# Glaze\n",
  });
  expect(read("public/glaze.html")).toContain("url=glaze/");
});

test("languages become locales that share a sidebar, and math brings its add-ons", async () => {
  const read = await moved({
    "marquetry.toml": 'title = "Kiln"\nlanguages = [{ lang = "en" }, { lang = "fr", label = "Français" }]\n',
    "pages/index.md": "# Home\n\n$x^2$\n",
    "pages/fr/index.md": "# Accueil\n",
  });
  expect(read("astro.config.mjs")).toContain('fr: { label: "Français", lang: "fr"');
  expect(read("astro.config.mjs")).toContain('sidebar: ["index"]');
  expect(Object.keys(JSON.parse(read("package.json")).dependencies)).toContain("remark-math");
});
