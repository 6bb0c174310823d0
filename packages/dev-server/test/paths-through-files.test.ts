import { expect, test } from "bun:test";
import { renameSync } from "node:fs";
import { SITE, served } from "./served-site.ts";

test("a site's path that leads through a file is explained", async () => {
  await expect(served(SITE, "pages/a.md/docs")).rejects.toMatchObject({ id: "site-missing" });
});

test("a request through a file finds nothing, and an address that moved leads on", async () => {
  await using site = await served({ ...SITE, "static/a.txt": "A", "pages/Why?.md": "B" });
  expect((await site.get("/a.txt/b")).status).toBe(404);
  expect(await site.text("/Why%3F/")).toContain("../Why/");
});

test("a folder may become a file while it is served", async () => {
  await using site = await served({ ...SITE, "pages/kit/hand/saw.md": "# Saw" });
  renameSync(site.path("pages/kit"), site.path("moved"));
  site.write("pages/kit", "A file");
  renameSync(site.path("moved/hand"), site.path("moved/foot"));
  await site.loses("/", "kit/hand/saw");
  expect(JSON.stringify(site.reported)).not.toContain("ENOTDIR");
});

test("a folder of pages that is configured through a file is reported in words", async () => {
  await using site = await served({ "book.toml": '[book]\nsrc = "notes/src"\n', notes: "A file" });
  expect(site.reported.map(({ id }) => id)).toContain("site-empty");
});
