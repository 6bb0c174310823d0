import { expect, test } from "bun:test";
import { headerOf, navigationAsMarked, readNavigationLines, switchesOf } from "../src/index.ts";

const header = (yaml: string, file = "a.md") => headerOf(file, `---\n${yaml}\n---\n`);

test.each([
  ["unlisted: true", { listing: { search: false, sitemap: false, index: false, feeds: false } }],
  ["search: false\nnoindex: true", { listing: { search: false, index: false } }],
  ["sidebar: API\noutline: [2, 4]", { furniture: { sidebar: "API", outline: [2, 4] } }],
  ["prev: false\nnext: b.md#top", { furniture: { prev: false, next: { href: "b.md#top" } } }],
  ["next: { label: On, href: /b/ }", { furniture: { next: { label: "On", href: "/b/" } } }],
  ["heading: false\nframe: full", { furniture: { title: false, width: "full" } }],
  ["banner: It is out.", { furniture: { banner: "It is out." } }],
  ["edit_url: false\nlast_updated: 2026-03-01", { editUrl: "", updated: "2026-03-01" }],
  ["page_key: setup", { key: "setup" }],
])("front matter %j", (yaml, expected) => {
  expect(switchesOf(header(yaml))).toEqual(expected);
});

test.each([
  "search: { boost: 2 }\nsitemap: { priority: 1 }\nunlisted: maybe",
  "sidebar: { order: 2 }\noutline: deep\nnext: chapter-two\nprev: 3",
  "banner: images/top.png\nheader: { image: a.png }\nhead: Notes",
  "edit_url: 4\nlast_updated: yesterday\nframe: oak",
])("values that mean something else are ignored: %j", (yaml) => {
  expect(switchesOf(header(yaml))).toEqual({});
});

test("a line of the navigation file may end in marks", () => {
  const text = '## Part {fold=closed}\n- [A](a.md) {icon=flame badge="In \\"beta\\"" tone=tip}\n- Sets {a=b}';
  expect(readNavigationLines(text, 0).map(({ label, marks }) => [label, marks])).toEqual([
    ["Part", { fold: "closed" }],
    ["A", { icon: "flame", badge: { text: 'In "beta"', tone: "tip" } }],
    ["Sets {a=b}", undefined],
  ]);
});

test("an entry's own marks win over its page's, and an unlisted page's children take its place", () => {
  const child = { kind: "item", label: "A", page: "a.md", icon: "star", children: [] };
  const parent = { kind: "item", label: "B", page: "b.md", children: [child] };
  const headers = [header("icon: flame\nbadge: New"), header("unlisted: true", "b.md")];
  expect(navigationAsMarked([parent], headers)).toEqual([{ ...child, badge: { text: "New" } }]);
});
