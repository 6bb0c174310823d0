import { expect, test } from "bun:test";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { listFiles } from "../../../test-support/folders.ts";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folder = temporaryFolders();
const site = (settings, files = {}) =>
  folder({ "marquetry.toml": settings, "pages/index.md": "# Home", ...files });
const page = (line) => `---\ntitle: Page\n${line}\n---\nText`;
const sheets = (built, file = "index.html") => built.targets(file, "link[rel=stylesheet]");
const plain = (url) => url.replace(/^.*\/|-[\da-f]{8}\.css$/g, "");
const names = (built, file) => sheets(built, file).map(plain);
const failure = (dir) =>
  build(dir).then(
    () => undefined,
    (error) => error,
  );

test.each([1, 2])(
  "pages link common, layout and theme, and no others are written (%i threads)",
  async (workers) => {
    const dir = site("theme = Gouda\nlayout = xmb", {
      "pages/b.md": page("theme: legacy/rustique\nlayout: sidebar"),
    });
    const built = await build(dir, { workers });
    expect(names(built)).toEqual(["site", "topnav", "gouda"]);
    expect(names(built, "b/index.html")).toEqual(["site", "sidebar", "rustique"]);
    expect(built.read("index.html")).toContain("mq-layout-topnav");
    const written = listFiles(built.out).filter((file) => file.endsWith(".css"));
    expect(written.map(plain)).toEqual(["gouda", "rustique", "sidebar", "site", "topnav"]);
    expect(built.problems).toEqual([]);
  },
);

test("an unknown name in the configuration lists the known ones, and nothing is written", async () => {
  const dir = site("title = A\ntheme = oek\nlayout = grid", { "themes/oak.css": "" });
  const { diagnostics } = await failure(dir);
  expect(diagnostics).toMatchObject([
    { line: 2, message: expect.stringContaining("rubyola, oak"), hint: "Did you mean `oak`?" },
    { line: 3, message: expect.stringContaining("sidebar, topnav") },
  ]);
  expect(existsSync(join(dir, "dist"))).toBe(false);
});

test("in a page, an unknown or retired name is a warning at its line", async () => {
  const built = await build(
    site("theme = gouda", {
      "pages/a.md": page("theme: constructor"),
      "pages/b.md": page("theme: legacy/mida"),
    }),
  );
  expect(built.problems).toEqual(["pages/a.md:3 theme-unknown", "pages/b.md:3 theme-retired"]);
  expect([names(built, "a/index.html")[2], names(built, "b/index.html")[2]]).toEqual(["gouda", "comte"]);
});

test("another tool's layouts and front matter are left alone, but for a near miss", async () => {
  const dir = folder({
    "index.md": page("layout: default"),
    "a.md": page("layout: post\ntheme: nord"),
    "b.md": page("layout: topnva"),
    "layouts/index.html": '{{ define "main" }}{{ .Content }}{{ end }}',
  });
  const built = await build(dir);
  expect(built.problems).toEqual(["b.md:3 layout-unknown"]);
  expect(names(built)).toEqual(["site", "sidebar", "comte"]);
});

test.each([
  ["comte", "themes/comte.css"],
  ["OAK", "themes/oak/theme.css"],
  ["mida", "themes/legacy/mida.css"],
  ["legacy/rustique", "themes/legacy/rustique.css"],
  ["look/mine.css", "look/mine.css"],
])("the theme %s is the site's %s", async (name, file) => {
  const built = await build(site(`theme = ${name}`, { [file]: ".mine { color: #ff0000 }" }));
  expect(built.read(sheets(built).at(-1))).toBe(".mine{color:red}");
  expect(built.problems).toEqual([]);
});

test("a stylesheet brings the files that it names, and its faults have lines", async () => {
  const built = await build(
    site("theme = oak", {
      "themes/oak/theme.css": `@import url("https://fonts.example/a");\n@import "part.css";
a { background: url(grain.png), url(/top.png), url(top.png) }\nb { background: url(gone.png) }\n..c { top: 0 }`,
      "themes/oak/part.css": "i { top: 0 }",
      "themes/oak/grain.png": "grain",
      "static/top.png": "top",
    }),
  );
  const css = built.read(sheets(built).at(-1));
  expect(css).toContain('@import "https://fonts.example/a"');
  expect(css.match(/\.\.\/top\.png/g)).toHaveLength(2);
  expect(built.read(`marquetry/${css.match(/part-\w+\.css/)}`)).toBe("i{top:0}");
  expect(built.read(`marquetry/${css.match(/grain-\w+\.png/)}`)).toBe("grain");
  expect(built.problems).toEqual([
    "themes/oak/theme.css:4 css-file-missing",
    "themes/oak/theme.css:5 css-invalid",
  ]);
});

test.each([
  ["#101010", "dark"],
  ["ivory", "light"],
])("a theme whose only background is %s is always %s", async (colour, scheme) => {
  const built = await build(
    site("theme = one", { "themes/one.css": `:root { --mq-background: ${colour} }` }),
  );
  expect(built.read(sheets(built).at(-1))).toContain(`color-scheme:${scheme}`);
});

const OWN_SHELL = {
  "marque.toml": `title = "A <b> & 'c'"\nlayout = sidebar\nwidth = wide\nsummary = true`,
  "pages/index.mq": "+++\ndescription = 'Say \"hi\"'\n+++\n# Home\n\n## Part\n\n{{ title }} $& sawdust",
  "common.css": "p { top: 0 }",
  "layouts/sidebar.css": "nav { top: 0 }",
  "layouts/index.html": `<html><head><title>{{ document_title }}</title><meta name="description" content="{{description}}">
<link rel="stylesheet" href="/theme.css"></head><body>{{> parts/top }}{{ nothing }}
<main{{ page_summary_attr }}{{ page_main_style }}>{{ content }}</main><i{{ footer_repo_hidden }}></i>
<script src="/index.js"></script></body></html>`,
  "layouts/parts/top.html": "<nav>{{> brand }}{{ nav }}</nav>",
  "layouts/parts/brand.html": '<a class="brand" href="/">{{ site_title }}</a>',
  "layouts/index.js": "// @include parts/find.js\nstart();",
  "layouts/parts/find.js": "fetch('/search-index.json');",
};

test("a site's own shell gets its partials, script, styles and escaped text, under a base", async () => {
  const built = await build(folder(OWN_SHELL), { base: "/m/", search: true });
  const html = built.read("index.html");
  expect(built.problems).toEqual([]);
  expect(html).toContain('<a class="brand" href="/m/">A &lt;b&gt; &amp; &#39;c&#39;</a>');
  expect(html).toContain('content="Say &quot;hi&quot;"');
  expect(html).toContain("{{ title }} $&amp; sawdust");
  expect(html).toContain('<main data-page-summary="true" style="--page-width:92%');
  expect(html).toContain("<i hidden>");
  expect(built.select("index.html", "nav > a.mq-nav-link.active")).toEqual(["Home"]);
  expect(names(built)).toEqual(["content", "common", "sidebar", "comte"]);
  const [script] = built.targets("index.html", "body script", "src");
  expect(built.read(script.slice("/m/".length))).toBe("fetch('/m/search-index.json');\nstart();");
  expect(JSON.parse(built.read("search-index.json"))).toMatchObject([
    { href: "/m/index.html", headings: ["Home", "Part"], text: expect.stringContaining("sawdust") },
  ]);
});

test("a folder theme's shell wins, and its switcher gets every theme", async () => {
  const built = await build(
    site("theme = oak", {
      "themes/oak/theme.css": "",
      "themes/oak/base.html": "<script type=a>{{ theme_switcher_config_json }}</script>{{ content }}",
      "layouts/index.html": "other {{ content }}",
    }),
  );
  const { themes, pageTheme } = JSON.parse(built.select("index.html", "script[type=a]")[0]);
  expect(pageTheme).toBe("oak");
  expect(Object.values(themes).filter(({ href }) => built.has(href))).toHaveLength(7);
  expect(names(built)).toEqual(["site", "sidebar", "theme"]);
});

test.each([
  [{ "layouts/index.html": "{{ content }}\n{{> gone }}" }, "partial-missing", 2],
  [{ "layouts/index.html": "{{ content }}{{> a }}", "layouts/a.html": "{{> index }}" }, "partial-cycle", 1],
  [{ "layouts/index.js": "\n\n// @include gone.js" }, "partial-missing", 3],
  [{ "layouts/index.html": "<p>" }, "shell-no-content", 1],
  [{ "common.css": '@import "common.css";' }, "css-cycle", 1],
])("%j stops the build", async (files, id, line) => {
  expect((await failure(site("", files))).diagnostics).toMatchObject([{ id, line }]);
});

test("a broken shell that only one page uses is an error, and the page keeps the site's look", async () => {
  const files = {
    "layouts/bare.css": "",
    "layouts/bare.html": "{{ content }}{{> gone }}",
    "pages/a.md": page("layout: bare"),
  };
  const built = await build(site("", files));
  expect(built.problems).toEqual(["layouts/bare.html:1 partial-missing"]);
  expect(names(built, "a/index.html")).toEqual(names(built));
});
