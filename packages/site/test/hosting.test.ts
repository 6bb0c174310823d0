import { describe, expect, test } from "bun:test";
import { listFiles } from "../../../test-support/index.ts";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";
import { sitemaps } from "../../plugin-sitemap/src/sitemaps.ts";
import { PLAIN, SOURCES } from "./support/every-source.ts";

const folder = temporaryFolders();
const FOR_HOST = {
  CNAME: "docs.test",
  ".nojekyll": "mine",
  _redirects: "/a /b 301\n",
  _headers: "/*\n  X-A: b\n",
  ".well-known/security.txt": "Contact: a",
};
const UNPORTABLE = /[?#:*"<>|\\]|(?:^|\/)(?:con|nul|com1)(?:[./]|$)|[. ](?:\/|$)/i;

describe.each(Object.keys(SOURCES))("a site for %s", (source) => {
  test("has a .nojekyll, and no path that Windows cannot hold", async () => {
    const site = await build(folder(SOURCES[source]({ ...PLAIN, name: "con" })));
    expect(site.read(".nojekyll")).toBe("");
    expect(listFiles(site.out).filter((file) => UNPORTABLE.test(file))).toEqual([]);
  });

  test("keeps the files for its host", async () => {
    const site = await build(folder({ ...SOURCES[source](PLAIN), ...FOR_HOST, "package.json": "{}" }));
    for (const [file, text] of Object.entries(FOR_HOST)) expect(site.read(file)).toEndWith(text);
  });
});

describe("a path that some system cannot hold", () => {
  test.each([
    ["Why?.md", "/Why%3F/ /Why/ 301"],
    ["C#.md", "/C%23/ /C-2/ 301"],
    ["a: b/c*d.md", "/a%3A%20b/c%2Ad/ /a-b/c-d/ 301"],
    ["con.md", "/con/ /con-/ 301"],
    ["Wait....md", "/Wait.../ /Wait/ 301"],
    ["NUL.tar.gz", "/NUL.tar.gz /NUL-.tar.gz 301"],
    ["???.png", "/%3F%3F%3F.png /untitled.png 301"],
  ])("%s gives the rule %s", async (file, rule) => {
    const href = file.split("/").map(encodeURIComponent).join("/");
    const site = await build(folder({ "index.md": `[There](${href})`, "c.md": "C", [file]: "Text" }));
    expect(site.read("_redirects")).toBe(`${rule}\n`);
    expect(site.targets("index.html", "main p a")).toEqual([rule.split(" ")[1]]);
    expect(site.diagnostics).toMatchObject([{ id: "path-unportable", severity: "info" }]);
    expect(listFiles(site.out).filter((path) => UNPORTABLE.test(path))).toEqual([]);
  });

  const MOVED = {
    "index.md": "[Old address](/Why%3F/)",
    "Why?.md": "---\naliases: [/a:b/]\n---\nA",
    "aux.md": "B",
    _redirects: "/k/aux/ /mine 302\n/* /404.html 404\n",
  };

  test("is merged with the site's own rules, below the base", async () => {
    const site = await build(folder({ ...MOVED, "package.json": "{}", "secret?.txt": "" }), { base: "/k/" });
    expect(site.read("_redirects")).toBe(
      `/k/Why%3F/ /k/Why/ 301\n/k/a%3Ab/ /k/Why/ 301\n${MOVED._redirects}`,
    );
    expect(site.targets("index.html", "main p a")).toEqual(["/k/Why/"]);
  });
});

test("a sitemap is split at 50,000 addresses", () => {
  const site = { settings: { url: "https://docs.test/k/", base: "/k/" }, files: [] };
  const mapsOf = (length) =>
    sitemaps(
      site,
      Array.from({ length }, (_, index) => ({ url: `/p${index}/` })),
    );
  expect(mapsOf(50_000).map(({ url }) => url)).toEqual(["/sitemap.xml"]);
  const [index, ...parts] = mapsOf(50_001);
  expect(parts.map(({ content }) => content.match(/<url>/g).length)).toEqual([50_000, 1]);
  for (const { url } of parts)
    expect(index.content).toContain(`<sitemap><loc>https://docs.test/k${url}</loc>`);
});
