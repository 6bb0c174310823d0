import { expect, test } from "bun:test";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folderWith = temporaryFolders();
const PAGES = {
  "pages/index.md": "# Home",
  "pages/guide/oil.md": "# Oil",
  "pages/guide/deep/wax.md": "# Wax",
};

test("a wildcard is a rule for the host, and a page for each target that is known", async () => {
  const redirects =
    '"/old/*" = "/guide/*"\n"/gone/*" = "/guide/oil/"\n"/chat/*" = "https://example.com/forum/:splat"';
  const site = await build(
    folderWith({
      ...PAGES,
      "marquetry.toml": `base = "/kiln/"\n[redirects]\n${redirects}`,
      "static/_redirects": "/* /404.html 404\n",
    }),
  );
  expect(site.problems).toEqual([]);
  expect(site.read("_redirects").split("\n")).toEqual([
    "/kiln/old/* /kiln/guide/:splat 301",
    "/kiln/gone/* /kiln/guide/oil/ 301",
    "/kiln/chat/* https://example.com/forum/:splat 301",
    "/* /404.html 404",
    "",
  ]);
  expect(site.select("old/deep/wax/index.html", "a", "href")).toEqual(["/kiln/guide/deep/wax/"]);
  expect(site.select("gone/index.html", "a", "href")).toEqual(["/kiln/guide/oil/"]);
});

test("a page wins over a wildcard that covers it", async () => {
  const files = {
    ...PAGES,
    "pages/old/oil.md": "# Still here",
    "marquetry.toml": '[redirects]\n"/old/*" = "/guide/*"',
  };
  const site = await build(folderWith(files));
  expect(site.select("old/oil/index.html", "h1")[0]).toContain("Still here");
});
