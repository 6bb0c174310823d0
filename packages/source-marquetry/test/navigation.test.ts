import { describe, expect, test } from "bun:test";
import { type Files, listFiles } from "../../../test-support/folders.ts";
import { type BuiltSite, build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folder = temporaryFolders();
const labels = (site: BuiltSite, level: number) =>
  site.select("index.html", `.mq-nav-level-${level} > li > .mq-nav-link`);

test("the folder tree is ordered by `order`, number prefix and name, and titled by the page", async () => {
  const site = await build(
    folder({
      "index.md": "# The *Kiln* `v2`",
      "part-10.md": "```sh\n# not a title\n```",
      "part-2.md": "Text",
      "02-tools/README.md": "Tools\n=====",
      "02-tools/saw.md": "---\ntitle: A saw\n---\n# Other",
      "z.md": "---\norder: 1\n---\n# First",
    }),
  );
  expect(labels(site, 0)).toEqual(["The Kiln v2", "First", "Tools", "Part 2", "Part 10"]);
  expect(labels(site, 1)).toEqual(["A saw"]);
  expect(site.targets("02-tools/index.html", 'a[rel="prev"], a[rel="next"]')).toEqual([
    "/z/",
    "/02-tools/saw/",
  ]);
});

describe("a navigation file", () => {
  const pages = { "index.md": "Hi", "a.md": "A", "a/b.md": "B", "c d.md": "C" };

  test("nests by indentation, and has headings, drafts and outside links", async () => {
    const summary = [
      "# Summary",
      "[Start](index.md)",
      "# Part",
      "- [**A**](a.md)",
      "  - [C](c%20d.md)",
      "<!-- - [B](a/b.md) -->",
      "- [Soon]()",
      "- [Site](https://example.com/)",
      "- [Typo](aa.md)",
    ].join("\r\n");
    const site = await build(folder({ ...pages, "SUMMARY.md": summary }));
    expect(labels(site, 0)).toEqual(["Start", "A", "Soon", "Site", "Typo"]);
    expect(labels(site, 1)).toEqual(["C"]);
    expect(site.select("index.html", ".mq-nav-heading")).toEqual(["Part"]);
    expect(site.problems).toEqual(["SUMMARY.md:9 navigation-missing-page"]);
    expect(site.pages).toBe(4);
  });

  test("nests by path when nothing is indented", async () => {
    const site = await build(folder({ ...pages, "navigation.mq": "[A](a.md)\n[B](a/b.md)\n[C](<c d.md>)" }));
    expect([labels(site, 0), labels(site, 1)]).toEqual([["A", "C"], ["B"]]);
  });

  test("is not a page of prose called summary", async () => {
    const site = await build(folder({ ...pages, "summary.md": "# Summary\n\nWe fired the kiln." }));
    expect(site.has("summary/index.html")).toBe(true);
  });
});

describe("a large site", () => {
  function manyPages(count: number, perFolder: number): Files {
    const entries = Array.from({ length: count }, (_, n) => [
      `f${Math.floor(n / perFolder)}/p${n}.md`,
      `# Page ${n}\n\n[first](/f0/p0.md#page-0) [gone](gone.md)\n\n\`\`\`js\nlet n = ${n};\n\`\`\``,
    ]);
    return Object.fromEntries(entries);
  }

  test("has pages no larger than those of a smaller one", async () => {
    const [small, large] = [
      await build(folder(manyPages(150, 1000))),
      await build(folder(manyPages(600, 1000))),
    ];
    const size = (site: BuiltSite) => site.read("f0/p100/index.html").length;
    expect(size(large)).toBeLessThan(size(small) * 1.05);
  }, 30_000);

  test.each([2, 1000])(
    "has every page within a few sidebar links, at %d to a folder",
    async (perFolder) => {
      const site = await build(folder(manyPages(260, perFolder)));
      const reached = new Set(["/f0/p0/"]);
      let frontier = [...reached];
      for (let clicks = 0; clicks < 4; clicks++) {
        const files = frontier.map((url) => url.slice(1).replace(/\/$/, "/index.html"));
        const found = files.flatMap((file) => site.targets(file, ".mq-nav a, main li a"));
        frontier = [...new Set(found)].filter((url) => !reached.has(url));
        for (const url of frontier) reached.add(url);
      }
      expect([...reached].filter((url) => url.startsWith("/f")).length).toBe(260);
    },
    30_000,
  );

  test("is the same for any number of workers", async () => {
    const dir = folder(manyPages(600, 50));
    const one = await build(dir, { out: folder(), workers: 1 });
    const three = await build(dir, { out: folder(), workers: 3 });
    const contents = (site: BuiltSite) => listFiles(site.out).map((file) => [file, site.read(file)]);
    expect(contents(three)).toEqual(contents(one));
    expect(three.diagnostics).toEqual(one.diagnostics);
    expect(three.diagnostics.length).toBe(600);
  }, 30_000);
});
