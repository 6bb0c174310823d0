import { expect, test } from "bun:test";
import { foundIn } from "../../../test-support/search.ts";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";
import { described } from "./described.ts";

const folderWith = temporaryFolders();
const MATERIAL = "site_name: Workshop\ntheme:\n  name: material\n";
const HOME = { "docs/index.md": "# Home\n" };
const FINISHES = "# Finishes\n\n## Oil\n\n## Wax\n\n## Shellac\n";

test("an entry with an anchor leads to it, and does not rename its page", async () => {
  const nav = "nav:\n  - Home: index.md\n  - Waxing: finishes.md#wax\n  - Finishes: finishes.md\n";
  const site = await build(folderWith({ "mkdocs.yml": nav, ...HOME, "docs/finishes.md": FINISHES }));
  expect(site.targets("index.html", "nav a")).toContain("/finishes/#wax");
  expect(site.select("finishes/index.html", "title")[0]).toStartWith("Finishes");
  expect(site.problems).toEqual([]);
});

test("`search.exclude` keeps a page out of the index", async () => {
  const scraps = "---\nsearch:\n  exclude: true\n---\n# Scraps\n\nOffcuts.\n";
  const dir = folderWith({ "mkdocs.yml": MATERIAL, ...HOME, "docs/scraps.md": scraps });
  const site = await build(dir, { search: true });
  expect(site.has("scraps/index.html")).toBe(true);
  expect(await foundIn(site.out, "offcuts")).toEqual([]);
});

test("`hide: [toc]` takes the outline away, also from a `.meta.yml`", async () => {
  const site = await build(
    folderWith({
      "mkdocs.yml": `${MATERIAL}plugins: [meta]\n`,
      "docs/index.md": FINISHES,
      "docs/a.md": `---\nhide:\n  - toc\n---\n${FINISHES}`,
      "docs/b/.meta.yml": "hide: [toc]\n",
      "docs/b/c/d.md": `---\nhide: [path]\n---\n${FINISHES}`,
    }),
  );
  const outlined = (file) => site.select(file, "nav a[href='#wax']").length > 0;
  expect(["", "a/", "b/c/d/"].map((url) => outlined(`${url}index.html`))).toEqual([true, false, false]);
});

test("features make tabs, headings and folds, and an untitled section takes its index page's title", async () => {
  const { navigation, settings } = await described({
    "mkdocs.yml": `${MATERIAL}  features: [navigation.tabs, navigation.sections, navigation.indexes]
extra: { status: { beta: On trial } }
nav:
  - "": [g/index.md, { Tools: [{ Saws: [saw.md] }] }]
`,
    "docs/g/index.md": "# Guide\n",
    "docs/saw.md": "---\nicon: material/saw-blade\nstatus: beta\n---\n# Saw\n",
  });
  const saw = { label: "Saw", icon: "material-saw-blade", badge: { text: "On trial" } };
  const tools = { kind: "section", label: "Tools", children: [{ fold: "closed", children: [saw] }] };
  expect(settings.tabs).toBe(true);
  expect(navigation).toMatchObject([{ label: "Guide", page: "docs/g/index.md", children: [tools] }]);
});

test.each([
  ["{ primary: Deep Purple }", "#7e56c2", undefined],
  ["[{ scheme: slate, primary: lime }, { scheme: default, primary: teal }]", "#009485", "#cbdc38"],
  ["{ primary: custom }", "#a04010", "#ffb080"],
])("the palette %s gives the colours", async (palette, color, dark) => {
  const inDark = dark === "#ffb080" ? `[data-md-color-scheme=slate] { --md-primary-fg-color: ${dark} }` : "";
  const { settings } = await described({
    "mkdocs.yml": `${MATERIAL}  palette: ${palette}\nextra_css: [a.css]\n`,
    "docs/a.css": `:root > * { --md-primary-fg-color: #a04010 } ${inDark}`,
  });
  expect([settings.color, settings.color_dark]).toEqual([color, dark]);
});

test("an override's plain blocks are kept, and what needs Jinja is reported", async () => {
  const site = await build(
    folderWith({
      "mkdocs.yml": `${MATERIAL}  custom_dir: own\ncopyright: "&copy; *Ann*"\n`,
      ...HOME,
      "docs/news.md": "# News\n",
      "own/main.html": `{% extends "base.html" %}
{% block announce %}
  {{ config.site_name }} has <a href="{{ 'news/' | url }}">*news*</a>
{% endblock %}
{% block extrahead %}
  <meta name="kiln" content="a > b">
  {% if page.is_homepage %}<meta name="kiln" content="home">{% endif %}
{% endblock %}`,
    }),
  );
  expect(site.select("news/index.html", "meta[name=kiln]", "content")).toHaveLength(1);
  expect(site.read("index.html")).toMatch(/Workshop has <a href="[./]*news\/">\*news\*<\/a>/);
  expect(site.select("index.html", "footer").join()).toContain("© *Ann*");
  expect(site.problems).toEqual(["own/main.html:5 config-unsupported"]);
});

test("a home page's template gives its hero, in place of the stub", async () => {
  const homeWith = async (html) => {
    const site = await build(
      folderWith({
        "mkdocs.yml": `${MATERIAL}  custom_dir: own\n`,
        "docs/index.md": "---\ntemplate: home.html\n---\n# Stub\n",
        "docs/start.md": "# Start\n",
        "own/home.html": `{% block tabs %}${html}{% endblock %}{% block content %}{% endblock %}`,
      }),
    );
    return [
      site.select("index.html", "main h1"),
      site.targets("index.html", ".mq-landing-hero .mq-actions a"),
    ];
  };
  const hero = '<h1>Made to last</h1><a class="md-button" href="{{ page.next_page.url | url }}">Go</a>';
  expect(await homeWith(hero)).toEqual([["Made to last"], ["/start/"]]);
  expect(await homeWith('{% include "hero.html" %}')).toEqual([["Workshop"], ["/start/"]]);
});

test("other builds' languages are links, and mike's versions are said to be missing", async () => {
  const { settings, problems } = await described({
    "mkdocs.yml": `site_url: https://shop.test/en/
extra:
  version: { provider: mike }
  alternate: [{ name: English, link: /en/, lang: en }, { name: Deutsch, link: /de/, lang: de }]
plugins: [git-revision-date-localized]
`,
    ...HOME,
  });
  const items = [{ href: "https://shop.test/en/" }, { label: "Deutsch", href: "https://shop.test/de/" }];
  expect(settings).toMatchObject({ header: [{ label: "English", items }], last_updated: true });
  expect(problems).toEqual(["mkdocs.yml:3 config-unsupported"]);
});

test("zensical.toml says what mkdocs.yml does", async () => {
  const site = await build(
    folderWith({
      "zensical.toml": `[project]
site_name = "Workshop"
nav = [{ "Begin" = "index.md" }, { "Lost" = "lost.md" }]
[project.markdown_extensions.pymdownx.mark]
[project.markdown_extensions.toc.slugify]
object = "pymdownx.slugs.slugify"
kwds = { case = "lower" }
`,
      "docs/index.md": "## Café\n\n==Hot==\n",
    }),
  );
  expect(site.select("index.html", "main mark")).toEqual(["Hot"]);
  expect(site.select("index.html", "main h2", "id")).toEqual(["café"]);
  expect(site.select("index.html", "main h1")).toEqual(["Begin"]);
  expect(site.problems).toEqual(["zensical.toml:3 nav-page-missing"]);
});

test("an icon stands in for the logo, and fonts are named but not fetched", async () => {
  const theme = "  icon: { logo: material/hammer }\n  font: { text: Lora }\n";
  const site = await build(folderWith({ "mkdocs.yml": MATERIAL + theme, ...HOME }));
  const sheets = site.targets("index.html", "link[rel=stylesheet]").map((url) => site.read(url));
  expect(site.select("index.html", ".mq-nav-brand svg")).toHaveLength(1);
  expect(sheets.join()).toMatch(/--mq-font-sans:\s*"?Lora/);
  expect(site.read("index.html") + sheets.join()).not.toContain("fonts.g");
});

test("a fence in a raw element is code, and other Markdown in one stays as it is", async () => {
  const page = '<div class="term">\n\n```console\n$ saw <log>\n```\n\n</div>\n\n<div>\n\n*Raw*\n\n</div>\n';
  const configuration = "markdown_extensions: [md_in_html]\n";
  const site = await build(folderWith({ "mkdocs.yml": configuration, "docs/index.md": page }));
  expect(site.select("index.html", ".term pre").join()).toContain("saw &lt;log&gt;");
  expect(site.read("index.html")).toContain("*Raw*");
});
