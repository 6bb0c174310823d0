import { describe, expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { BuildOpener } from "@marquetry/engine";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";
import { migrated, published } from "../../migrate/test/migrated.ts";
import { siteHost } from "../src/index.ts";
import { openProject } from "../src/project.ts";
import { SMALL_SITES } from "./support/small-sites.ts";

const folder = temporaryFolders();
const TOOLS = [
  "marque",
  "juicer",
  "mkdocs",
  "mdbook",
  "docusaurus",
  "vitepress",
  "starlight",
  "mintlify",
  "obsidian",
];

const KEYS = `title = "Kiln"
theme = "gouda"
layout = "topnav"
url = "https://kiln.test/manual/"
logo = "mark.svg"
stylesheets = ["look.css"]
plugins = ["./stamp.js"]
repo = "kiln/docs"
edit_url = "https://edit.test/{path}"
search = false
rules = { link-broken = "off" }
redirects = { "/old/" = "https://new.test/" }
`;
const BESIDE = {
  "static/mark.svg": "<svg/>",
  "look.css": "p { color: red }",
  "stamp.js": `export default { name: "stamp", assets: [{ name: "stamp.css", content: ".stamp{top:0}" }] };`,
};
const MKDOCS = {
  "mkdocs.yml": `site_name: Pots
site_url: https://pots.test/old/
repo_url: https://github.com/pots/docs
edit_uri: edit/master/docs/
plugins: [{ redirects: { redirect_maps: { x.md: a.md, y.md: a.md } } }]
`,
  "docs/index.md": "# Home",
  "docs/a.md": "# A\n\n## Café & thé",
};
const overlaid = (toml, more = {}) => build(folder({ ...MKDOCS, "marquetry.toml": toml, ...more }));
const redirectAt = (site, file) => site.select(file, 'meta[http-equiv="refresh"]', "content")[0];
const pagesOf = async (dir) => {
  const { site } = (await new BuildOpener(siteHost, { dir }).open()).renderer;
  return {
    source: site.source,
    pages: site.pages.map(({ file, url }) => [file, url]),
    navigation: site.navigation,
  };
};

describe.each(TOOLS)("over %s", (tool) => {
  const files = SMALL_SITES[tool];
  // `.obsidian/` is no configuration, and Marque's `pages/` is laid out as ours is.
  const source = ["obsidian", "marque"].includes(tool) ? `source = "${tool}"\n` : "";

  test("a theme keeps the pages, their addresses and the navigation", async () => {
    const dir = folder({ ...files, "marquetry.toml": `${source}theme = "gouda"\n` });
    expect(await pagesOf(dir)).toEqual(await pagesOf(folder(files)));
    expect((await openProject(dir)).defaultDialect).toEqual(
      (await openProject(folder(files))).defaultDialect,
    );
  });

  test("each key wins in a build, on demand, for one page and once migrated", async () => {
    const dir = folder({ ...files, ...BESIDE, "marquetry.toml": `source = "${tool}"\n${KEYS}` });
    const { before, after, target } = await migrated(dir, folder());
    const live = await new BuildOpener(siteHost, { dir }).open();
    const page = live.renderer.site.pages.find(({ url, generated }) => url !== "/404.html" && !generated);
    const file = page.url.slice(1).replace(/(?<=^|\/)$/, "index.html");
    expect(before.problems.filter((problem) => problem.includes("marquetry.toml"))).toEqual([]);
    expect((await live.render(page.file)).html).toContain("https://edit.test/");
    expect(live.reader.rules).toEqual({ "link-broken": "off" });
    expect(await live.find("/mark.svg")).toMatchObject({ kind: "file" });
    expect((await openProject(dir)).css).toContain(".stamp");
    for (const site of [before, after]) {
      const html = site.read(file);
      for (const part of [
        "Kiln",
        "gouda",
        "topnav",
        "https://kiln.test/manual/",
        "mark.svg",
        "look.css",
        "github.com/kiln/docs",
      ])
        expect(html).toContain(part);
      expect([site.has("mark.svg"), site.has("look.css")]).toEqual([true, true]);
      expect(redirectAt(site, "old/index.html")).toContain("https://new.test/");
    }
    expect(after.source).toBe("Marquetry site");
    expect(readFileSync(join(target, "marquetry.toml"), "utf8")).not.toMatch(/^source/m);
    expect(Object.keys(published(after))).toContain(file);
  });
});

test.each([
  [{ "pages/b.md": "B" }, "Marquetry site"],
  [{ "summary.md": "- [A](docs/a.md)" }, "Marquetry site"],
  [{ ".obsidian/app.json": "{}" }, "MkDocs site"],
])("with %j and no `source`, the folder is a %s", async (more, label) => {
  expect((await overlaid("", more)).source).toBe(label);
});

test("the addresses of the native reading redirect, as do the redirects that led to them", async () => {
  const site = await overlaid('[redirects]\n"/z/" = "/docs/a/#top"\n"/docs/" = "a.md"\n');
  expect(site.problems).toEqual(["marquetry.toml:1 config-overlay"]);
  expect(redirectAt(site, "docs/a/index.html")).toEndWith("/old/a/");
  expect(redirectAt(site, "z/index.html")).toEndWith("/old/a/#top");
  expect(redirectAt(site, "docs/index.html")).toEndWith("/old/a/");
});

test("a redirect replaces the tool's from the same address, and no other", async () => {
  const site = await overlaid('source = "mkdocs"\nredirects = { "/x/" = "index.md" }\n');
  expect(site.problems).toEqual([]);
  expect(redirectAt(site, "x/index.html")).toEndWith("/old/");
  expect(redirectAt(site, "y/index.html")).toEndWith("/old/a/");
});

test.each([
  ['url = "https://kiln.test/"', "link[rel=canonical]", "https://kiln.test/a/"],
  ['base = "/new/"', "link[rel=canonical]", "https://pots.test/new/a/"],
  ['repo = "pots/docs"', ".mq-edit-link", "https://github.com/pots/docs/edit/master/docs/a.md"],
  ['repo = "kiln/docs"', ".mq-edit-link", "https://github.com/kiln/docs/edit/main/docs/a.md"],
  ['branch = "next"', ".mq-edit-link", "https://github.com/pots/docs/edit/next/docs/a.md"],
  ["edit_url = false", ".mq-edit-link", undefined],
])("%s wins over what the tool derives", async (toml, selector, href) => {
  expect((await overlaid(toml)).select("a/index.html", selector, "href")[0]).toBe(href);
});

test("`urls` and `anchors` win, and a page that moves leaves a redirect", async () => {
  const site = await overlaid('urls = "html"\nanchors = "github"\n');
  expect(site.select("a.html", "main h2", "id")).toEqual(["café--thé"]);
  for (const old of ["a/index.html", "x/index.html"]) expect(redirectAt(site, old)).toEndWith("a.html");
});

test("a `marquetry.toml` among the pages is not passed over in silence", async () => {
  const site = await build(folder({ ...MKDOCS, "docs/marquetry.toml": 'theme = "gouda"\n' }));
  expect(site.problems).toEqual(["docs/marquetry.toml:1 config-overlay"]);
});
