import { expect, test } from "bun:test";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { migrateSite } from "@marquetry/migrate";
import { openProject } from "@marquetry/site/project";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folderOf = temporaryFolders();
const COMPONENTS = {
  "components/Since.md": "**New in {{ title }}**",
  "components/new-in.md": '---\nversion: "1.0"\n---\n**New in {{ version }}**\n',
  "components/aside-box.md":
    '---\nkind: note\n---\n:::callout[{{ title }}]{kind="{{ kind }}"}\n{{ body }}\n:::\n',
  "components/get.md":
    '[Get it]({{ to }})\n\n```sh\nget {{ name }}\n```\n\n<div class="get" title="{{ name }}"><a href="{{ to }}">{{ name }}</a>\n{{ body }}\n</div>\n',
};
const siteWith = (page: string, more = {}) =>
  folderOf({ "marquetry.toml": "", "pages/index.md": `# Home\n\n${page}\n`, ...COMPONENTS, ...more });

test.each([
  '<NewIn version="2.4" />',
  '::new-in{version="2.4"}',
  ':::new-in{version="2.4"}\n:::',
  '@since "2.4"',
  'A @since "2.4" b',
  "A :since[2.4] b",
  "A <Since>2.4</Since> b",
  '[= new-in version="2.4" /=]',
  'A <NewIn version="2.4" /> b',
  'A :new-in{version="2.4"} b',
  '| a |\n|---|\n| <NewIn version="2.4" /> |',
])("is drawn for %j", async (use) => {
  const site = await build(siteWith(`${use}\n\n<!--- hidden -->`));
  expect(site.problems).toEqual([]);
  expect(site.select("index.html", "main strong")).toEqual(["New in 2.4"]);
  if (use.startsWith("A")) expect(site.select("index.html", "main p")).toContain("A New in 2.4 b");
  expect(site.read("index.md")).not.toContain("hidden");
  expect(site.read("index.md")).toContain("**New in 2.4**");
});

test.each(["<Since>2</Since>", '<NewIn version="2" />', '[= new-in version="2" /=]', ":since[2]"])(
  "%s can open a line",
  async (use) => {
    const site = await build(siteWith(`${use} and on`));
    expect(site.select("index.html", "main p")).toEqual(["New in 2 and on"]);
  },
);

test("takes a title, a body, defaults and other components", async () => {
  const site = await build(siteWith(":::aside-box[A *b*]{kind=tip}\nOne <NewIn />\n\n- [two](gone.md)\n:::"));
  expect(site.select("index.html", ".mq-callout em, .mq-callout strong, .mq-callout li")).toEqual([
    "b",
    "New in 1.0",
    "two",
  ]);
  expect(site.select("index.html", ".mq-callout", "class")[0]).toContain("tip");
  expect(site.problems).toEqual(["pages/index.md:6 link-broken"]);
});

test("props are text in prose, addresses, attributes and code", async () => {
  const name = "*a* <b>'c' ``` {{ to }}";
  const site = await build(
    siteWith(
      `<Get to="https://example.com/a_b" name="${name}">\nSome **words**\n</Get>\n\n<NewIn version="[x](y) <i>" />`,
    ),
  );
  expect(site.problems).toEqual([]);
  expect(site.select("index.html", "main a[href^='https']", "href")).toEqual(
    Array(2).fill("https://example.com/a_b"),
  );
  expect(site.select("index.html", "main b, main i, main em")).toEqual([]);
  expect(site.select("index.html", ".get strong")).toEqual(["words"]);
  expect(site.select("index.html", "main pre")[0]).toContain("``` {{ to }}");
});

test("a prop is never a script's address", async () => {
  const site = await build(siteWith('<Get to=" JavaScript:alert(1)" name="a" />'));
  expect(site.read("index.html")).not.toContain("alert(1)");
  expect(site.problems).toContain("pages/index.md:3 url-unsafe");
});

test("content that a template has no place for follows it", async () => {
  const site = await build(siteWith("<NewIn>\nKept\n</NewIn>"));
  expect(site.select("index.html", "main p")).toContain("Kept");
});

test("a circle and a flood end with an error", async () => {
  const flood = `${"<Twice>\n".repeat(24)}word\n${"</Twice>\n".repeat(24)}`;
  const more = { "components/loop.md": "a <Loop />", "components/twice.md": "{{ body }}\n\n{{ body }}" };
  const site = await build(siteWith("<Loop />", { ...more, "pages/b.md": flood }));
  expect(site.diagnostics.map(({ id }) => id).sort()).toEqual(["component-cycle", "limit-components"]);
});

test("among the pages the files are pages, unless the key names their folder", async () => {
  const files = { "index.md": "# Home\n\n<NewIn />", "components/new-in.md": "# New" };
  const dir = folderOf(files);
  const plain = await build(dir);
  expect([plain.has("components/new-in/index.html"), plain.problems]).toEqual([
    true,
    ["index.md:3 component-unknown"],
  ]);
  writeFileSync(join(dir, "marquetry.toml"), 'components = "components"');
  const named = await build(dir);
  expect([named.has("components/new-in/index.html"), named.problems]).toEqual([false, []]);
});

test("another tool's site uses them, alone, built and migrated", async () => {
  const page = '# Home\n\n<NewIn version="2.4" />\n';
  const dir = folderOf({
    "docusaurus.config.js":
      "export default { title: 'a', presets: [['classic', { docs: { routeBasePath: '/' } }]] }",
    "docs/index.mdx": page,
    ...COMPONENTS,
  });
  const { marquetry } = await openProject(dir);
  expect(marquetry.render(marquetry.parse(page), "html").output).toContain("New in 2.4");
  const { target } = await migrateSite({ dir });
  for (const one of [dir, target])
    expect((await build(one)).select("index.html", "main strong")).toEqual(["New in 2.4"]);
});
