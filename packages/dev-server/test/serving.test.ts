import { expect, test } from "bun:test";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { BuildOpener } from "@marquetry/engine";
import { buildSite, siteHost } from "@marquetry/site";
import { allowSlowTests, listFiles, makeFolder } from "../../../test-support/index.ts";
import { withUndrawnGrouped } from "../../plugin-templates/src/index.ts";
import { serveSite } from "../src/index.ts";
import { SITE, served } from "./served-site.ts";

allowSlowTests();

const ADDED = /<script type="module" src="\/\.marquetry\/reload\.js"[^>]*><\/script>/;

test("every file of a build is served, byte for byte but for the reload script", async () => {
  await using site = await served({
    ...SITE,
    "marquetry.toml": 'title = "Workshop"\nurl = "https://example.com"\n',
    "pages/größe 1.md": "# Size\n\n$x^2$ ![Plan](plan.svg)\n",
    "pages/plan.svg": "<svg/>",
    "static/robots.txt": "User-agent: *\n",
  });
  const out = makeFolder();
  expect((await buildSite({ dir: site.dir, out })).diagnostics).toEqual([]);
  const files = listFiles(out).filter((file) => !file.startsWith("."));
  expect(files.filter((file) => file.startsWith("mq-search/text/"))).toHaveLength(3);
  for (const file of files) {
    const response = await site.get(`/${file}`);
    const body = Buffer.from(await response.arrayBuffer()).toString("latin1");
    const built = readFileSync(join(out, file), "latin1");
    expect([file, response.status, body.replace(ADDED, "")]).toEqual([file, 200, built]);
  }
});

test("checking an opened site gives a build's diagnostics", async () => {
  const dir = makeFolder({
    ...SITE,
    "marquetry.toml": "titel = 1\n",
    "pages/a.md": "[x](index.md#no)\n\n:::nte\n",
  });
  const { diagnostics } = await buildSite({ dir, out: makeFolder() });
  expect(diagnostics.length).toBeGreaterThan(2);
  const checked = await (await new BuildOpener(siteHost, { dir }).open()).check();
  expect(withUndrawnGrouped(checked)).toEqual(diagnostics);
});

test("a save opens the site again only if it changes the page's header", async () => {
  const dir = makeFolder(SITE);
  const site = await new BuildOpener(siteHost, { dir }).open();
  const page = join(dir, "pages/index.md");
  await Bun.write(page, "# Home\n\nMore.\n");
  expect(site.takeChange(page)).toBe("content");
  await Bun.write(page, "# Start\n\nMore.\n");
  expect(site.takeChange(page)).toBe("header");
});

test("it answers as a static host does, under the site's base", async () => {
  await using site = await served({ ...SITE, "marquetry.toml": 'base = "/manual/"\n', "static/a.css": "" });
  expect(site.url).toBe(`http://127.0.0.1:${site.port}/manual/`);
  expect((await site.get("/")).url).toBe(site.url);
  expect((await site.get("a?q=1")).url).toBe(`${site.url}a/?q=1`);
  expect((await site.get("a.css")).headers.get("content-type")).toStartWith("text/css");
  expect((await site.get("/a/")).status).toBe(404);
  expect(await site.text("missing/")).toContain("Page not found");
  expect((await site.get("a/", { method: "POST" })).status).toBe(405);
});

test("what a build would not write is not served", async () => {
  const files = { "index.md": "![Plan](plan.svg)", "plan.svg": "<svg/>", "package.json": "{}", ".env": "x" };
  const inSite = Object.entries(files).map(([file, text]) => [`site/${file}`, text]);
  await using site = await served({ ...Object.fromEntries(inSite), "outside.txt": "x" }, "site");
  symlinkSync("../outside.txt", site.path("link.txt"));
  await site.shows("/", "leaves the repository");
  expect((await site.get("/plan.svg")).status).toBe(200);
  for (const path of ["/package.json", "/.env", "/link.txt", "/..%2Foutside.txt", "/%E0%A4%A", "/%00"]) {
    expect([path, (await site.get(path)).status]).toEqual([path, 404]);
  }
});

test("a foreign Host is refused, and so is a socket from a foreign page", async () => {
  await using site = await served(SITE);
  const statusAs = async (host) => (await site.get("/", { headers: { host } })).status;
  expect(await statusAs(`localhost:${site.port}`)).toBe(200);
  expect(await statusAs("example.com")).toBe(403);
  expect(await statusAs(`localhost.example.com:${site.port}`)).toBe(403);
  const headers = { origin: "http://example.com", upgrade: "websocket", connection: "upgrade" };
  expect((await site.get("/.marquetry/versions", { headers })).status).toBe(403);
});

test("a port that is taken gives way to the next free one", async () => {
  await using first = await served(SITE);
  const second = await serveSite({ dir: first.dir, port: first.port });
  await second.close();
  expect(second.port).toBeGreaterThan(first.port);
});
