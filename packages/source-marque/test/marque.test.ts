import { expect, test } from "bun:test";
import { join } from "node:path";
import { listFiles } from "../../../test-support/folders.ts";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folder = temporaryFolders();
const corpus = process.env.MARQUETRY_CORPUS;
if (!corpus) console.warn("MARQUETRY_CORPUS is not set: skipping the build of Marque's own site.");

test("a Marque site keeps Marque's URLs, redirects and anchors", async () => {
  const site = await build(
    folder({
      "marque.toml": "[site]\ntitle = My Site # note\nrepository = https://example.com/r\n",
      "navigation.mq": "[Start](Start.html)\n[Guide](pages/g/index.mq)",
      "pages/start.mq": "[a](g/b.mq#cafe-a-b-2) [b](/g/) [c](index.mq) ![d](static/p.png)",
      "pages/index.mq": "Other",
      "pages/g/index.mq": "+++\ntitle = The Guide\n+++\nG",
      "pages/g/b.mq": "+++\ntitle = First Run\n+++\n## Café & a/b\n## Café & a/b",
      "static/p.png": "p",
    }),
  );
  expect(site).toMatchObject({ source: "Marque site", pages: 4, problems: [] });
  expect(site.targets("index.html", "main a")).toEqual([
    "/g/first-run.html#cafe-a-b-2",
    "/g/the-guide.html",
    "/index-page.html",
  ]);
  expect(site.targets("index.html", "main img", "src")).toEqual(["/p.png"]);
  expect(site.targets("start.html", "a")).toEqual(["/index.html"]);
  expect(site.targets("g/index.html", "a")).toEqual(["/g/the-guide.html"]);
  expect(site.select("index.html", "title")[0]).toEndWith("My Site");
});

test.skipIf(!corpus)("Marque's own site has its 27 pages, and its dead links are found", async () => {
  const dir = join(corpus ?? "", "marque");
  const site = await build(dir, { out: folder() });
  // Every page there is named as its file is, but for the home page.
  const expected = listFiles(join(dir, "pages")).map((file) =>
    file.replace(/^home/, "index").replace(/mq$/, "html"),
  );
  expect(listFiles(site.out).filter((file) => file.endsWith(".html"))).toEqual(expected.sort());
  expect(site.pages).toBe(27);
  expect(site.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  const dead = (page: string) =>
    site.problems
      .filter((problem) => problem.startsWith(`pages/${page}:`) && problem.endsWith("link-broken"))
      .map((problem) => Number(/:(\d+)/.exec(problem)?.[1]));
  expect(dead("home.mq")).toEqual([32]);
  expect(dead("docs.mq")).toEqual([23, 44, 84]);
  expect(dead("architecture.mq")).toEqual([35, 78, 99, 111, 111, 115]);
  expect(dead("quickstart.mq")).toEqual([]);
});
