import { expect, test } from "bun:test";
import { migrateSite } from "@marquetry/migrate";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folderOf = temporaryFolders();
const siteWith = (plugin: string, page: string, more = {}) =>
  folderOf({
    "mkdocs.yml": `site_name: Kiln\nextra:\n  release: "3.1"\n  on: true\n  tools: { saw: { n: 1 }, axe: { n: 2 } }\nplugins:\n  - ${plugin}\n`,
    "docs/index.md": page,
    ...more,
  });
const paragraphs = async (dir: string) => (await build(dir)).select("index.html", "main p");

test("macros fill values, loops, conditions and includes, and migrate keeps the words", async () => {
  const page = `---\nwho: Ann\n---\n# {{ config.site_name }} {{ release }} {#top}

{{ who }} {{ page.meta.who }} {{ extra.on }} {{ shop.city }} {{ nobody.knows }}{{ "x" if not on }}

{% for name, tool in tools.items() %}
{{ name | upper }} {{ tool.n }}
{% endfor %}
{% if on %}{% include "part.txt" %}{% endif %}{# gone #} {% raw %}{{ release }}{% endraw %}

[x](gone.md)\n`;
  const more = { "shop.yml": "city: Ely", "docs/part.txt": "Part {{ release }}\n" };
  const dir = siteWith("macros: { include_yaml: [{ shop: shop.yml }] }", page, more);
  const words = ["Ann Ann True Ely {{ nobody.knows }}", "SAW 1", "AXE 2", "Part 3.1 {{ release }}", "x"];
  const site = await build(dir);
  expect(site.select("index.html", "main p")).toEqual(words);
  expect(site.select("index.html", "title")[0]).toContain("Kiln 3.1");
  expect(site.problems).toEqual(["docs/index.md:13 link-broken"]);
  expect(await paragraphs((await migrateSite({ dir })).target)).toEqual(words);
});

test("delimiters and render_macros are kept to", async () => {
  const own = 'macros: { j2_variable_start_string: "[[", j2_variable_end_string: "]]" }';
  expect(await paragraphs(siteWith(own, "[[ release ]] {{ release }}"))).toEqual(["3.1 {{ release }}"]);
  expect(await paragraphs(siteWith("macros", "---\nrender_macros: false\n---\n{{ on }}"))).toEqual([
    "{{ on }}",
  ]);
  expect(await paragraphs(siteWith("macros: { render_by_default: false }", "{{ on }}"))).toEqual([
    "{{ on }}",
  ]);
});

test("markdownextradata reads its folder of data", async () => {
  const dir = siteWith("markdownextradata", "{{ site_name }} {{ a.b.c }}", { "_data/a/b.yml": "c: deep" });
  expect(await paragraphs(dir)).toEqual(["Kiln deep"]);
});

test("Python is reported once, and its calls stay", async () => {
  const site = await build(
    siteWith("macros", "{{ price(1) }} {{ release }}\n\n{{ 1 | euro }}", { "main.py": "" }),
  );
  expect(site.select("index.html", "main p")).toEqual(["{{ price(1) }} 3.1", "{{ 1 | euro }}"]);
  expect(site.problems).toEqual(["mkdocs.yml:7 macro-not-run"]);
});

test.each([
  ['{% set n = namespace(a="ab") %}{% for i in range(40) %}{% set n.a = n.a ~ n.a %}{% endfor %}', "128 MB"],
  ['{% for i in range(6000) %}{{ "a" * 1000 }}{% endfor %}', "5000000 characters"],
])("%s passes a limit, and the next page is run all the same", async (tag, limit) => {
  const site = await build(
    siteWith("macros", `Kept\n\n${tag}\n`, { "docs/z.md": "{{ release }} {{ none }}" }),
  );
  expect(site.diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining(limit)]);
  expect(site.select("index.html", "main p")).toContain("Kept");
  expect(site.select("z/index.html", "main p")).toEqual(["3.1 None"]);
});

test.each([
  "{{ .Values }}",
  "{% if %}",
  '{% include "../../outside.md" %}',
  '{% include "index.md" %}',
  "{% for a in range(9999) %}{% for b in range(9999) %}{% endfor %}{% endfor %}",
])("%s is reported at its line, and the page is built", async (tag) => {
  const site = await build(siteWith("macros", `---\na: 1\n---\nKept\n\n${tag}\n`));
  expect([...new Set(site.problems)]).toEqual(["docs/index.md:6 macro-failed"]);
  expect(site.select("index.html", "main p")).toContain("Kept");
});
