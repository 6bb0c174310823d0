import { expect, test } from "bun:test";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folder = temporaryFolders();

test("a link to a README leads to its folder", async () => {
  const site = await build(folder({ "a.md": "[go](tools/README.md#saw)", "tools/README.md": "## Saw" }));
  expect(site.targets("a/index.html", "main a")).toEqual(["/tools/#saw"]);
  expect(site.select("tools/index.html", "h2", "id")).toEqual(["saw"]);
  expect(site.select("a/index.html", "a", "href").join()).not.toContain("README");
  expect(site.problems).toEqual([]);
});

test.each(["/manual/", "manual", "https://example.com/manual"])(
  "the base %s leads every local address",
  async (base) => {
    const dir = folder({ "a.md": "[x](/b/) ![y](/p.png) [z](https://example.com/b/)", "b.md": "B." });
    const site = await build(dir, { base });
    expect(site.select("a/index.html", "main a", "href")).toEqual(["/manual/b/", "https://example.com/b/"]);
    expect(site.select("a/index.html", "main img", "src")).toEqual(["/manual/p.png"]);
    expect(site.select("404.html", 'link[rel="stylesheet"]', "href")[0]).toStartWith("/manual/");
  },
);

test("a page is found by file, without its extension, or by URL", async () => {
  const site = await build(
    folder({
      "g/a.md":
        "[1](b.md) [2](b) [3](/g/b.md) [4](/g/moved/?q=1) [5](../moved/) [6](../index.html) [7](c%20d%23.md)",
      "g/b.md": "---\nslug: moved\n---\nB",
      "g/c d#.md": "C",
      "index.md": "Home",
    }),
  );
  const moved = "/g/moved/";
  const expected = [moved, moved, moved, `${moved}?q=1`, moved, "/", "/g/c%20d/"];
  expect(site.targets("g/a/index.html", "main a")).toEqual(expected);
  expect(site.problems).toEqual(["g/c d#.md:1 path-unportable"]);
});

test("raw HTML has its addresses resolved and its anchors counted", async () => {
  const html = [
    "<div>",
    "<img alt='P' src=p.png srcset=\"p.png 1x, p.png 2x\" width=3>",
    "<a href='b.md#old' class=x>b</a> <a href=\"b.md#box\">c</a>",
    '<!-- <a href="hidden.md"> -->',
    '  <a href="gone.md">d</a>',
    "</div>",
  ].join("\n");
  const site = await build(
    folder({ "a.md": html, "b.md": 'Text <a name="old"></a>\n\n<p id="box">B</p>', "p.png": "p" }),
  );
  expect(site.read("a/index.html")).toContain(
    `<img alt='P' src="../p.png" srcset="../p.png 1x, ../p.png 2x" width=3>\n<a href="../b/#old" class=x>`,
  );
  expect(site.diagnostics).toMatchObject([{ id: "link-broken", line: 5, column: 6 }]);
});

test("a component's address is resolved", async () => {
  const site = await build(folder({ "a.mq": "@[Go](b.md){.primary}", "b.md": "B" }));
  expect(site.targets("a/index.html", "main a")).toEqual(["/b/"]);
});

test("what is broken is a warning at its line, with the nearest name", async () => {
  const site = await build(
    folder({
      "a.md": "# A\n\n[1](instal.md)\n[2](guide/install.md#linx)\n![3](logo.png)\n[4](#b)\n[5](#) [6](#top)",
      "guide/install.md": "## Linux",
      "img/logo.png": "p",
    }),
  );
  expect(site.diagnostics).toMatchObject([
    { id: "link-broken", severity: "warning", line: 3, hint: "Did you mean `guide/install.md`?" },
    { id: "anchor-missing", line: 4, hint: "Did you mean `#linux`?" },
    { id: "image-missing", line: 5, hint: "Did you mean `img/logo.png`?" },
    { id: "anchor-missing", line: 6 },
  ]);
});

test("a link in the wrong letter case is mended, with a warning", async () => {
  const site = await build(folder({ "a.md": "![](static/logo.png)", "static/Logo.png": "p" }));
  expect(site.targets("a/index.html", "main img", "src")).toEqual(["/Logo.png"]);
  expect(site.problems).toEqual(["a.md:1 link-case"]);
});

test("a link to a folder leads to the page at that URL, else to its index or first page", async () => {
  const site = await build(
    folder({
      "a.md": "[1](/one/) [2](two/index.html) [3](three)",
      "intro.md": "---\nslug: one\n---\nIntro",
      "one/b.md": "B",
      "two/README.md": "---\nslug: start\n---\nTwo",
      "three/c.md": "C",
    }),
  );
  expect(site.targets("a/index.html", "main a")).toEqual(["/one/", "/two/start/", "/three/c/"]);
});

test("a link to a plugin's file may have the site's base before it", async () => {
  const site = await build(
    folder({
      "marquetry.toml": 'url = "https://kiln.test/manual/"',
      "pages/index.md": "[Map](/manual/sitemap.xml) [None](/manual/other.xml)\n",
    }),
  );
  expect(site.problems).toEqual(["pages/index.md:1 link-broken"]);
  expect(site.select("index.html", "main p a", "href")[0]).toBe("/manual/sitemap.xml");
});
