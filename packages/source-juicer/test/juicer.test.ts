import { expect, test } from "bun:test";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folder = temporaryFolders();
const page = (frontMatter: string, body = "Text.") => `---\n${frontMatter}\n---\n${body}\n`;

test("a Juicer folder keeps its addresses, order and descriptions", async () => {
  const site = await build(
    folder({
      "site.toml": 'title = "Shop"\nexcludeDirs = ["content/old"]\n[permalinks]\nnews = "/:year/:slug/"',
      "content/_index.md": page("title: Home"),
      "content/01-guide/_index.md": page("title: Guide\nweight: 1"),
      "content/01-guide/01-saw.md": page("title: Saw\nweight: 2\nsummary: Cuts", "# Blade\n[Glue](../glue/)"),
      "content/01-guide/glue.md": page("title: Glue\nweight: 1\naliases: [/paste/]"),
      "content/news/open.md": page("title: Open\ndate: 2020-03-01"),
      "content/news/later.md": page("date: 2999-01-01"),
      "content/hidden/_index.md": page("draft: true\ncascade: { draft: true }"),
      "content/hidden/a.md": "a",
      "content/old/a.md": "a",
    }),
  );
  const saw = "guide/saw/index.html";
  expect(site.problems).toEqual([]);
  expect(site.pages).toBe(5);
  expect(site.has("2020/open/index.html")).toBe(true);
  expect(site.read("paste/index.html")).toContain("guide/glue/");
  expect(site.select(saw, "h3", "id")).toEqual(["blade"]);
  expect(site.select(saw, 'meta[name="description"]', "content")).toEqual(["Cuts"]);
  expect(site.targets(saw, "main p a")).toEqual(["/guide/glue/"]);
  expect(site.targets(saw, 'a[rel="prev"]')).toEqual(["/guide/glue/"]);
});

test("`nav` sets the order, and bad settings warn at their lines", async () => {
  const site = await build(
    folder({
      "site.toml": 'headingShift = "x"\nnav = ["Part", "b.md", { "First" = "a.md" }, "gone.md"]',
      "content/a.md": "a",
      "content/b.md": "b",
    }),
  );
  expect(site.problems).toEqual(["site.toml:1 config-invalid-value", "site.toml:2 nav-page-missing"]);
  expect(site.targets("b/index.html", 'a[rel="next"]')).toEqual(["/a/"]);
});

test("templates come from the site, then its themes, in every thread", async () => {
  const site = await build(
    folder({
      "site.toml": 'theme = "mine"',
      "shortcodes/note.html": '<div class="own">{{ markdownify .content }}</div>',
      "themes/mine/theme.toml": 'inherits = ["juicerdocs"]',
      "themes/mine/shortcodes/note.html": "<div>unused</div>",
      "themes/juicerdocs/shortcodes/tip.html": "<div>unused</div>",
      "themes/juicerdocs/shortcodes/hi.html": "<i>{{ head .args }}</i>",
      "content/_index.md":
        "[= note =]\n**a** [= hi b /=]\n[= /note =]\n[= tip =]c[= /tip =]\n\n> [!NOTE]\n> d",
    }),
    { workers: 2 },
  );
  expect(site.problems).toEqual([]);
  expect(site.read("index.html")).toContain('<div class="own"><p><strong>a</strong> <i>b</i></p></div>');
  expect(site.select("index.html", ".mq-callout")).toHaveLength(2);
});

test.each([
  [
    '<i title="{{ .title }}">{{ .args[1] }}{{ .no }}</i>',
    `[= x a "<b>" title='"' /=]`,
    '<i title="&quot;">&lt;b&gt;</i>',
  ],
  ["<pre>{{ .content }}</pre>", "[= x =]\n*a* <b>\n[= /x =]", "<pre>*a* <b></pre>"],
  [
    "<div>{{ .content }}</div>",
    "[= x =]\n[= badge a /=]\n[= /x =]",
    '<div><p><span class="mq-badge">a</span></p></div>',
  ],
  ["<div>{{ .a | markdownify }}</div>", '[= x a="*b*" /=]', "<div><p><em>b</em></p></div>"],
  ["{{ n := .args.length }}{{ for a <- .args }}{{ a }}{{ . }}{{ n }} {{- end }}", "[= x p q /=]", "pp2qq2"],
  ["{{ // why }}{{ if not .a }}no{{ else }}{{ .a != 'b' }}{{ end }}", "[= x /=] [= x a=c /=]", "no true"],
  ['<a href="{{ .href | relURL }}">a</a>', '[= x href="b/" /=]', '<a href="/b/">a</a>'],
  ["<div>{{ head .args }}{{ markdownify .content }}</div>", ":::x[T]\nb\n:::", "<div>T<p>b</p></div>"],
])("a native site's template: %s", async (template, text, html) => {
  const site = await build(folder({ "shortcodes/x.html": template, "index.md": text }));
  expect(site.problems).toEqual([]);
  expect(site.read("index.html")).toContain(html);
});

test("a fault names its line in the template, and the content still shows", async () => {
  const site = await build(
    folder({
      "shortcodes/bad.html": "<div>\n{{ partial 'a' }}</div>",
      "shortcodes/needy.html": "<div>\n\n{{ head .args }}{{ .content }}</div>",
      "index.md": "[= bad =]first[= /bad =]\n\n[= needy =]second[= /needy =]",
    }),
  );
  expect(site.problems).toEqual(["index.md:3 template-failed", "shortcodes/bad.html:2 template-invalid"]);
  expect(site.diagnostics[0]?.message).toContain("shortcodes/needy.html:3");
  expect(site.select("index.html", "main p")).toEqual(["first", "second"]);
});
