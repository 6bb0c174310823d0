import { expect, test } from "bun:test";
import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { chooseSource, pagesLeftInDist, sourcesMarkedIn } from "@marquetry/engine";
import { MemoryFileSystem, openFolder } from "@marquetry/source-kit";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";
import { published } from "../../migrate/test/migrated.ts";
import { BUILT_IN_SOURCES } from "../src/host/built-in.ts";
import { locateSite } from "../src/index.ts";
import { ALL_MARKERS, markerIn } from "../src/markers.ts";
import { SMALL_SITES } from "./support/small-sites.ts";

const folder = temporaryFolders();
const within = (path, files) =>
  Object.fromEntries(Object.entries(files).map(([file, text]) => [`${path}/${file}`, text]));
const inMemory = (files) => new MemoryFileSystem(within("/repo", files));
const book = (path) => within(path, SMALL_SITES.mdbook);
const REPOSITORY = { ".git/HEAD": "", "README.md": "# Kiln", "package.json": "{}" };
const OUTSIDE = {
  "website/docusaurus.config.js": 'export default { presets: [["classic", { docs: { path: "../docs" } }]] };',
  "docs/a.md": "# A",
};

async function locate(files, dir = ".", options = {}) {
  const fileSystem = inMemory({ ...REPOSITORY, ...files });
  const found = await locateSite({ dir: join("/repo", dir), fileSystem, ...options });
  return [
    relative("/repo", found.dir) || ".",
    ...found.diagnostics.map(({ id, severity }) => `${severity} ${id}`),
  ];
}

test.each([
  ["native", "pages"],
  ["mkdocs", "docs"],
  ["mdbook", "src"],
  ["docusaurus", "docs"],
  ["starlight", "src/content/docs"],
  ["juicer", "content"],
  ["vitepress", "."],
  ["mintlify", "."],
])("%s gives one site from the top, from its folder and from %s", async (tool, inner) => {
  const top = folder({ ...REPOSITORY, ...within("website", SMALL_SITES[tool]) });
  const own = await build(join(top, "website"), { out: join(top, "../out") });
  expect(own.foundIn).toBeUndefined();
  for (const dir of [top, join(top, "website", inner)]) {
    const site = await build(dir);
    expect([site.out, site.foundIn ?? dir]).toEqual([join(dir, "dist"), join(top, "website")]);
    expect(published(site)).toEqual(published(own));
    expect(site.diagnostics).toEqual(own.diagnostics);
    expect((await build(dir)).files).toBe(own.files);
  }
});

test.each([
  [
    "samples and fixtures do not count",
    { ...book("guide"), ...book("test_book"), ...book("examples/docs") },
    "guide",
  ],
  [
    "the usual place hides the others",
    { ...book("docs"), ...book("packages/a/docs"), ...book("demo") },
    "docs",
  ],
  ["a monorepo's app", book("apps/docs"), "apps/docs"],
  ["a package's docs", book("packages/a/docs"), "packages/a/docs"],
  ["a project's only site", book("demo"), "demo"],
  ["plain docs win over a site in an odd place", { ...book("demo"), "docs/a.md": "A" }, "."],
  ["a home page of its own", { ...book("docs"), "index.md": "Home" }, "."],
  ["our navigation file", { ...book("docs"), "summary.md": "- [A](README.md)" }, "."],
  ["`source`", { ...book("docs"), "marquetry.toml": 'source = "markdown"' }, "."],
  ["a vault", { "docs/.obsidian/app.json": "{}", "docs/a.md": "A" }, "."],
])("from the top: %s", async (_, files, site) => {
  expect(await locate(files)).toEqual([site]);
});

test("a folder stays as it is with our files or a dialect", async () => {
  expect(await locate(book("docs"), ".", { dialect: "auto" })).toEqual(["."]);
  expect(await locate(book("docs"), "docs/src", { dialect: "github" })).toEqual(["docs/src"]);
  expect(await locate({ ...book("docs"), "docs/src/marquetry.toml": "" }, "docs/src")).toEqual(["docs/src"]);
  expect(await locate({ ...book("docs"), "docs/src/summary.mq": "" }, "docs/src")).toEqual(["docs/src"]);
  expect(await locate({ ...book("docs"), "marquetry.toml": "" })).toEqual([".", "info site-nearby"]);
});

test("a section, or a folder that is no part of the site, is read alone", async () => {
  const files = { ...SMALL_SITES.mkdocs, "docs/guide/a.md": "A", "notes/a.md": "A" };
  expect(await locate(files, "docs/guide")).toEqual(["docs/guide", "info site-nearby"]);
  expect(await locate(files, "notes")).toEqual(["notes"]);
});

test("pages beside their site find it, and it finds them without a repository", async () => {
  expect(await locate(OUTSIDE, "docs")).toEqual(["website"]);
  expect((await build(folder(OUTSIDE))).has("docs/a/index.html")).toBe(true);
});

test("several sites are listed, and the folder still builds", async () => {
  const dir = folder({ ...REPOSITORY, ...book("docs"), ...book("guide") });
  const { diagnostics, source } = await build(dir);
  expect(source).toBe("folder of Markdown");
  expect(diagnostics[0].severity).toBe("info");
  expect(diagnostics[0].message).toContain(`\`${dir}/docs\`, \`${dir}/guide\``);
});

test("the output may lie beside the folder that was named, but may not be the site", async () => {
  const dir = folder({ ...SMALL_SITES.mdbook, "public/CNAME": "kiln.test" });
  await build(join(dir, "src"), { out: join(dir, "public") });
  expect(existsSync(join(dir, "public/a.html"))).toBe(true);
  await expect(build(join(dir, "src"), { out: dir })).rejects.toMatchObject({ id: "output-unsafe" });
});

test("the markers say of any one or two files what the sources say", async () => {
  const text = '"navigation": starlight';
  const files = [
    ...ALL_MARKERS.map(({ file }) => file),
    "zensical.toml",
    "MkDocs.yml",
    "pages/a.md",
    "summary.md",
  ];
  const [one, sample] = [
    (file) => ({ [file.replace(/^\.(?:obsidian|vitepress)$/, "$&/x")]: text }),
    files.filter((file) => !/\.[cm]?[jt]s$/.test(file)),
  ];
  const tables = [
    ...files.flatMap((file) => [one(file), { [file]: "" }, { ...one(file), "marquetry.toml": "" }]),
    ...sample.flatMap((first) => sample.map((second) => ({ ...one(first), ...one(second) }))),
    ...Object.values(SMALL_SITES),
  ];
  for (const table of tables) {
    const fileSystem = inMemory(table);
    const site = openFolder("/repo", { fileSystem });
    // Alone, such a file marks the inner folder, where `locateSite` finds it.
    if (!site.find("marquetry.toml") && Object.keys(table).some((file) => file.startsWith("docs/.vitepress")))
      continue;
    const isMarked = sourcesMarkedIn(BUILT_IN_SOURCES, site).length > 0;
    const source = isMarked ? (await chooseSource(BUILT_IN_SOURCES, site)).name : undefined;
    expect([table, markerIn("/repo", fileSystem)?.source]).toEqual([table, source]);
  }
});

test("pages in `dist/` and an unread tool are seen through any file system", async () => {
  const fileSystem = inMemory({ "a.md": "A", "dist/b/c.md": "C", "hugo.toml": "" });
  expect(pagesLeftInDist(openFolder("/repo", { fileSystem }))[0].file).toBe("dist/b/c.md");
  const { diagnostics } = await build("/repo", { fileSystem, out: folder() });
  expect(diagnostics.map(({ id }) => id)).toContain("tool-unread");
});
