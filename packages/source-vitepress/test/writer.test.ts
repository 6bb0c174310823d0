import { expect, test } from "bun:test";
import { join } from "node:path";
import { migrateSite } from "@marquetry/migrate";
import { allowSlowTests, makeFolder, readText } from "../../../test-support/index.ts";

allowSlowTests();

async function moved(files) {
  const target = join(makeFolder(), "project");
  await migrateSite({ dir: makeFolder(files), tool: "vitepress", target });
  return (file) => readText(target, file);
}

const packagesOf = (read) => Object.keys(JSON.parse(read("package.json")).devDependencies);

test("pages keep their URLs, and name pages, pictures and downloads as VitePress finds them", async () => {
  const read = await moved({
    "mkdocs.yml": "site_name: Kiln\nnav:\n  - index.md\n  - A <b>:\n    - guide/fire.md\n",
    "docs/index.md": "# Home\n",
    "docs/guide/fire.md":
      '# Fire\n\n[Home](../index.md) ![Kiln](kiln.png) [Script](run.py) <img src="gone.png">\n',
    "docs/guide/kiln.png": "",
    "docs/guide/run.py": "print()",
  });
  expect(read("docs/guide/fire/index.md")).toContain(
    `[Home](../../index.md) ![Kiln](/guide/kiln.png) [Script](../run.py){target="_self"} <img :src="'gone.png'">`,
  );
  expect(read("docs/public/guide/run.py")).toBe("print()");
  expect(read("docs/.vitepress/config.mjs")).toContain('{ text: "Fire", link: "/guide/fire/" }');
  expect(packagesOf(read)).toEqual(["vitepress"]);
});

test("add-ons are named for what the pages hold", async () => {
  const read = await moved({ "index.md": "# Home\n\nHot[^1] $x$\n\n[^1]: Very.\n" });
  expect(packagesOf(read)).toEqual(["vitepress", "markdown-it-footnote", "markdown-it-mathjax3"]);
  expect(read("docs/.vitepress/config.mjs")).toContain("config: (md) => md.use(footnote)");
});

test("a landing page, the brand, languages and redirects use the theme's own features", async () => {
  const read = await moved({
    "marquetry.toml":
      'title = "Kiln"\ncolor = "#b4532a"\nlanguages = [{ lang = "en" }, { lang = "fr", label = "Français" }]\n',
    "pages/index.md": "---\nhero:\n  name: Kiln\n---\n",
    "pages/fire.md": "---\naliases: [/burn/]\n---\n# Fire\n\n<Gauge>Hot.</Gauge>\n\nA <my-dial>b</my-dial>\n",
    "pages/fr/fire.md": "# Feu\n",
  });
  expect(read("docs/index.md")).toContain("layout: home\nhero:\n  name: Kiln\n");
  expect(read("docs/index.md")).toEndWith('\n<a id="kiln"></a>\n');
  expect(read("docs/index.md")).not.toContain("# ");
  expect(read("docs/.vitepress/theme/brand.css")).toContain("--vp-c-brand-1: #b4532a;");
  expect(read("docs/.vitepress/config.mjs")).toMatch(/fr: \{\s+label: "Français"/);
  expect(read("docs/public/burn/index.html")).toContain('url=../fire/"');
  expect(read("docs/fire/index.md")).toBe('# Fire\n\nHot.\n\nA <my-dial v-pre="">b</my-dial>\n');
});
