import { describe, expect, test } from "bun:test";
import { existsSync, lstatSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { listFiles, readText, writeFiles } from "../../../test-support/index.ts";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folder = temporaryFolders();
const MANIFEST = ".marquetry-files.json";
const SITE = { "index.md": "# Home", "a.md": "# A" };
const pageBy = (generator) => `<html><head><meta content='${generator}' name=generator></head></html>`;
const snapshot = (dir) =>
  Object.fromEntries(
    readdirSync(dir, { recursive: true, encoding: "utf8" })
      .filter((file) => lstatSync(join(dir, file)).isFile())
      .map((file) => [file, readText(dir, file)]),
  );
const keptBeside = (out) => snapshot(join(out, "../.marquetry-replaced/site-1"));

async function expectRefused(dir, out, files, options = {}) {
  const before = snapshot(join(out, ".."));
  const error = await build(dir, { out, ...options }).catch((thrown) => thrown);
  expect(error).toMatchObject({ id: "output-occupied", hint: expect.stringContaining("--force") });
  expect(error.message).toEndWith(`: ${files.map((file) => `\`${file}\``).join(", ")}.`);
  expect(snapshot(join(out, ".."))).toEqual(before);
}

describe("a file that no build wrote", () => {
  test.each(["index.html", "a/index.html", "a/index.md", "404.html", "llms.txt", "pic.png", "_redirects"])(
    "at %s stops the build before anything is written",
    async (file) => {
      const dir = folder({ ...SITE, "package.json": "{}", "Why?.md": "![A](pic.png)", "pic.png": "png" });
      await expectRefused(dir, folder({ [file]: "mine", "other.txt": "mine" }), [file]);
    },
  );

  test("does so among the search files, and with several threads", async () => {
    const file = "mq-search/index.json";
    await expectRefused(folder(SITE), folder({ [file]: "mine" }), [file], { search: true, workers: 2 });
  });

  test("does so behind a dist that is a symbolic link", async () => {
    const [dir, out] = [folder(SITE), folder({ "index.html": "mine" })];
    symlinkSync(out, join(dir, "dist"));
    await expectRefused(dir, out, ["index.html"], { out: undefined });
  });

  test("does so beside the files of an earlier build, or of another generator", async () => {
    const [dir, out] = [folder(SITE), folder()];
    await build(dir, { out });
    writeFiles(out, { "logo.png": "mine" });
    writeFiles(dir, { "logo.png": "the site's" });
    await expectRefused(dir, out, ["logo.png"]);
    await expectRefused(dir, folder({ "index.html": pageBy("mkdocs"), "a/index.html": "mine" }), [
      "a/index.html",
    ]);
  });

  test.each([pageBy("Microsoft Word 15"), `<!-- ${pageBy("mkdocs")} -->`])(
    "does so with %s",
    async (page) => {
      await expectRefused(folder(SITE), folder({ "index.html": page }), ["index.html"]);
    },
  );

  test("is replaced with force, and kept aside", async () => {
    const out = folder({ "index.html": "mine" });
    const site = await build(folder(SITE), { out, force: true });
    expect(site.select("index.html", "h1")[0]).toContain("Home");
    expect(keptBeside(out)).toEqual({ "index.html": "mine" });
  });

  test("is in nobody's way if it has the right bytes, or nothing would be written there", async () => {
    const dir = folder({ ...SITE, "package.json": "{}", CNAME: "docs.test", "unlinked.txt": "theirs" });
    const stays = { "unlinked.txt": "mine", ".nojekyll": "mine", "marquetry/notes.txt": "mine" };
    const out = folder({ CNAME: "docs.test", ...stays });
    expect((await build(dir, { out })).problems).toEqual([]);
    await build(dir, { out });
    expect(snapshot(out)).toMatchObject(stays);
  });
});

describe("a generator's old output", () => {
  test("is replaced, named and kept aside", async () => {
    const old = { "index.html": pageBy("mkdocs-1.6"), "404.html": "Lost", "llms.txt": "old" };
    const out = folder({ ...old, "assets/app.js": "stays" });
    const site = await build(folder(SITE), { out });
    expect(site.diagnostics).toMatchObject([
      { id: "output-replaced", severity: "info", message: expect.stringContaining("`llms.txt`") },
    ]);
    expect(keptBeside(out)).toEqual(old);
    const clean = await build(folder(SITE));
    expect(snapshot(out)).toEqual({ ...snapshot(clean.out), "assets/app.js": "stays" });
  });

  test("may lie inside the site's folder", async () => {
    const dir = folder({ ...SITE, "public/index.html": pageBy("Hugo 0.1"), "public/a/index.html": "A" });
    expect(await build(dir, { out: join(dir, "public") })).toMatchObject({ pages: 2, files: 0 });
  });

  test.each(["{", '{"files": 3}'])("is ours, when the list has become %s", async (text) => {
    const dir = folder(SITE);
    const { out } = await build(dir);
    writeFileSync(join(out, MANIFEST), text);
    writeFiles(dir, { "a.md": "# Changed" });
    expect((await build(dir)).read("a/index.md")).toContain("# Changed");
    rmSync(join(out, MANIFEST));
    expect((await build(dir)).problems).toEqual([]);
  });

  test("is cleared without a word if its list has no checksums", async () => {
    const old = {
      "index.html": pageBy("Marquetry"),
      "old/index.html": pageBy("Marquetry"),
      "llms.txt": "old",
    };
    const out = folder({ ...old, [MANIFEST]: JSON.stringify({ files: Object.keys(old) }) });
    const site = await build(folder(SITE), { out });
    expect([site.problems, site.has("old")]).toEqual([[], false]);
  });
});

test("a built file that was edited is kept aside when it is replaced or removed", async () => {
  const [dir, out] = [folder(SITE), folder()];
  await build(dir, { out, workers: 2 });
  const edits = { "index.html": readText(out, "index.html").replace("Home", "Dome"), "a/index.md": "notes" };
  writeFiles(out, edits);
  rmSync(join(dir, "a.md"));
  expect((await build(dir, { out })).diagnostics).toMatchObject([
    { id: "output-replaced", severity: "info" },
  ]);
  expect([keptBeside(out), existsSync(join(out, "a"))]).toEqual([edits, false]);
  expect((await build(dir, { out })).problems).toEqual([]);
});

test("a link or a folder where a file belongs is an error, stays, and never becomes ours", async () => {
  const [dir, out] = [folder({ ...SITE, "pic.png": "png" }), folder({ "llms.txt/a": "mine", mine: "mine" })];
  for (const file of ["pic.png", "index.html"]) symlinkSync("mine", join(out, file));
  const { diagnostics } = await build(dir, { out });
  expect(diagnostics.map(({ id }) => id)).toEqual(Array(3).fill("output-unwritable"));
  expect(JSON.parse(readText(out, MANIFEST)).files).not.toContainAnyValues([
    "pic.png",
    "index.html",
    "llms.txt",
  ]);
  await build(folder({ "b.md": "B" }), { out });
  expect(["pic.png", "index.html", "llms.txt/a"].map((file) => readText(out, file))).toEqual(
    Array(3).fill("mine"),
  );
});

test("pages in a top-level dist are named, and a built site there is not", async () => {
  const dir = folder(SITE);
  await build(dir);
  expect((await build(dir, { out: folder() })).problems).toEqual([]);
  writeFiles(dir, { "dist/packaging.md": "# Mine" });
  expect((await build(dir, { out: folder() })).problems).toEqual(["dist/packaging.md:1 folder-skipped"]);
  expect(listFiles(dir)).toContain("dist/packaging.md");
});
