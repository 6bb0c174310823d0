import { describe, expect, test } from "bun:test";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { listFiles } from "../../../test-support/folders.ts";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folder = temporaryFolders();
const htmlIn = (dir: string) => listFiles(dir).filter((file) => file.endsWith(".html"));

describe("a page", () => {
  test("has anchors in any script", async () => {
    const text = "## 安装指南\n## Größe & Maß\n\n[a](#安装指南) [b](#größe--maß)\n";
    const site = await build(folder({ "a.md": text }));
    expect(site.select("a/index.html", "main h2", "id")).toEqual(["安装指南", "größe--maß"]);
    expect(site.problems).toEqual([]);
  });

  test("keeps its heading ids clear of the theme's", async () => {
    const site = await build(folder({ "a.md": "## Search\n## Sidebar\n## Content\n" }));
    const ids = site.select("a/index.html", "[id]", "id");
    expect(new Set(ids).size).toBe(ids.length);
    expect(site.select("a/index.html", "h2[id]", "id")).toEqual(["search", "sidebar", "content"]);
  });

  test("may start with a byte order mark", async () => {
    const site = await build(folder({ "index.md": "\uFEFF---\ntitle: Kiln\n---\n# Fire\n" }));
    expect(site.select("index.html", "title")).toEqual(["Kiln"]);
    expect(site.select("index.html", "h1, h2, h3", "id")).toEqual(["fire"]);
    expect(site.read("index.html")).not.toContain("\uFEFF");
  });

  test("keeps a title with an unquoted colon, and is told to quote it", async () => {
    const site = await build(folder({ "index.md": "---\ntitle: Step 2: Glue\n---\nText.\n" }));
    expect(site.diagnostics).toMatchObject([{ line: 2, hint: expect.stringMatching(/quot/i) }]);
    expect(site.select("index.html", "title")).toEqual(["Step 2: Glue"]);
    expect(site.select("index.html", "main p")).toEqual(["Text."]);
  });

  test("that is not text is an error, and the rest is built", async () => {
    const site = await build(
      folder({ "index.md": "Hi", "b.md": new Uint8Array([0, 1, 2, 0, 0, 0, 255, 0, 3]) }),
    );
    expect(site.diagnostics).toMatchObject([{ severity: "error", file: expect.stringMatching(/b\.md$/) }]);
    expect(site.pages).toBe(1);
  });

  test("has an outline unless it switches it off", async () => {
    const body = "# T\n## One\n## Two\n";
    const site = await build(folder({ "a.md": body, "b.md": `---\nsummary: false\n---\n${body}` }));
    const linksToTwo = (file: string) => site.select(file, 'a[href="#two"]').length;
    expect(linksToTwo("a/index.html")).toBeGreaterThan(linksToTwo("b/index.html"));
  });
});

describe("URLs", () => {
  test("follow files, slugs and index pages", async () => {
    const site = await build(
      folder({
        "README.md": "# Home",
        "a/b.MD": "B",
        "a/index.mdx": "A",
        "a/c.mq": "+++\nnav = renamed\n+++\nC",
        "d.md": "---\nslug: /far/away\n---\nD",
      }),
    );
    expect(htmlIn(site.out)).toEqual([
      "404.html",
      "a/b/index.html",
      "a/index.html",
      "a/renamed/index.html",
      "far/away/index.html",
      "index.html",
    ]);
    expect(site).toMatchObject({ source: "folder of Markdown", pages: 5, problems: [] });
  });

  test("that clash are an error which names both pages", async () => {
    const site = await build(folder({ "a.md": "One", "a/index.md": "Two" }));
    expect(site.diagnostics).toMatchObject([{ id: "url-clash", severity: "error" }]);
    expect(site.diagnostics[0]?.message).toContain("a/index.md");
    expect(site.problems).toEqual(["a.md:1 url-clash"]);
  });

  test("give a README its own address beside an index", async () => {
    const site = await build(folder({ "README.md": "# Repo", "index.md": "# Site" }));
    expect(site.select("index.html", "h1", "id")).toEqual(["site"]);
    expect(site.select("readme/index.html", "h1", "id")).toEqual(["repo"]);
  });

  test("lead from the top to the first page when there is no index", async () => {
    const site = await build(folder({ "docs/2-use.md": "Use", "docs/1-start.md": "Start" }));
    expect(site.targets("index.html", "a")).toEqual(["/docs/1-start/"]);
  });

  test("use the site's own 404 page, which works at any depth", async () => {
    const site = await build(folder({ "index.md": "Hi", "404.md": "Lost? [Home](index.md)" }));
    expect(site.select("404.html", "main p a", "href")).toEqual(["/"]);
    expect(site.select("index.html", ".mq-nav a")).toEqual(["Home"]);
  });
});

describe("files", () => {
  test("in static/ and beside pages are copied, and nothing else is", async () => {
    const dir = folder({
      "marquetry.toml": "title = Kiln",
      "README.md": "About the repository",
      "pages/index.md": "Hi",
      "pages/a/p.png": "p",
      "pages/.a.md.swp": "x",
      "pages/a.md~": "x",
      "pages/.env": "x",
      "pages/node_modules/x/README.md": "x",
      "static/notes.md": "as it is",
    });
    symlinkSync("nowhere", join(dir, "pages/.#a.md"));
    const site = await build(dir);
    const published = listFiles(site.out).filter((file) => !/^\.?marquetry|^\.nojekyll$/.test(file));
    expect(published).toEqual([
      "404.html",
      "a/p.png",
      "index.html",
      "index.md",
      "llms-full.txt",
      "llms.txt",
      "notes.md",
    ]);
    expect(site).toMatchObject({ source: "Marquetry site", pages: 1, files: 2, problems: [] });
  });

  test("of a program are copied only if a page links to them", async () => {
    const site = await build(
      folder({ "package.json": "{}", "src/a.ts": "", "logo.png": "p", "README.md": "![](logo.png)" }),
    );
    expect(["logo.png", "src/a.ts", "package.json"].filter(site.has)).toEqual(["logo.png"]);
  });

  test("are not read through a link that leaves the repository or loops", async () => {
    const outside = folder({ "private.md": "Private" });
    const dir = folder({ "index.md": "Hi", "real/a.md": "A" });
    symlinkSync(join(outside, "private.md"), join(dir, "out.md"));
    symlinkSync(".", join(dir, "real/loop"));
    symlinkSync("real/a.md", join(dir, "b.md"));
    const site = await build(dir);
    expect(site.problems).toEqual(["out.md:1 file-skipped", "real/loop:1 file-skipped"]);
    expect(htmlIn(site.out)).toEqual(["404.html", "b/index.html", "index.html", "real/a/index.html"]);
  });
});
