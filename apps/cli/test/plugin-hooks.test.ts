import { expect, test } from "bun:test";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { buildSite } from "@marquetry/site";
import { MemoryFileSystem } from "@marquetry/source-kit";
import {
  allowSlowTests,
  listFiles,
  makeFolder,
  readText,
  runCli,
  startServe,
  writeFiles,
} from "../../../test-support/index.ts";
import { foundIn } from "../../../test-support/search.ts";
import { buildIn, siteWith } from "./support/plugin-sites.ts";

allowSlowTests();

const READING_TIME = `import { textOf } from "@marquetry/core";
const countWords = (tree) => tree.children.flatMap((node) => textOf(node).match(/\\S+/g) ?? []).length;
export default (options) => ({
  name: "reading-time",
  assets: [{ name: "time.css", content: ".time { color: gray }" }], // or { file }; CSS and JS join every page
  site: {
    // Once, before routes. May be async. Changes the model.
    async extend(site) {
      const text = await site.readFile("CHANGES.txt"); // watched by serve
      site.addPage({ url: "/changes/", title: "Changes", markdown: text }); // or { tree }
    },
    // For each page, in that page's thread. Returns JSON.
    collect: (page) => countWords(page.tree),
    // Once, after the pages. May be async. \`collected\` is [{ url, value }], in the order of the URLs.
    emit({ collected, write }) {
      write("times.json", JSON.stringify(collected));
    },
  },
});`;

const OTHER_HOOKS = `
const paragraph = (value) => ({ type: "paragraph", children: [{ type: "text", value }] });
export default { name: "others", assets: [{ file: "all.css" }], site: {
  extend: (site) =>
    void site.addPage({ url: "/made", title: "Made", tree: { type: "root", children: [paragraph("Zeolite")] } }),
  async prefetch({ pages, write }) {
    write("fetched.txt", "fetched");
    return Object.fromEntries(pages.map(({ url }) => [url, url.length]));
  },
  transform(page, fetched) {
    if (page.url !== "/a/") return;
    page.tree.children.push(paragraph("Length " + fetched?.[page.url]));
    page.addAsset({ file: "one.css" });
  },
  companion: { type: "text/plain", urlOf: (page) => page.url + "title.txt", contentOf: (page) => page.title },
} };`;

const everyHook = (files = {}) =>
  siteWith([], {
    "marquetry.toml": 'plugins = ["./more/a.ts", { use = "./reading-time.ts", options = { speed = 200 } }]',
    "reading-time.ts": READING_TIME,
    "more/a.ts": OTHER_HOOKS,
    "more/all.css": ".all { top: 1px }",
    "more/one.css": ".one { top: 1px }",
    "CHANGES.txt": "Quenched *twice*",
    "pages/a.md": "# A\n\n[Made](/made/)\n",
    ...files,
  });
const textAt = async (server, path) => (await fetch(new URL(path, server.url))).text();
const contents = (dir) => Object.fromEntries(listFiles(dir).map((file) => [file, readText(dir, file)]));

test("every hook gives the same in one thread, in several, and under serve", async () => {
  // The main thread waits at its first page until another thread has taken one.
  const dir = everyHook({
    "marquetry.toml": 'plugins = ["./more/a.ts", "./reading-time.ts", "./wait.ts"]',
    "wait.ts": `import { existsSync, writeFileSync } from "node:fs";
      import { isMainThread } from "node:worker_threads";
      const mark = (name) => import.meta.dir + "/." + name;
      export default { name: "wait", site: { collect() {
        if (!isMainThread) writeFileSync(mark("threaded"), "");
        while (existsSync(mark("wait")) && !existsSync(mark("threaded"))) Bun.sleepSync(5);
      } } };`,
  });
  const { stderr, read } = await buildIn(dir);
  expect(stderr).toBe("");
  expect(JSON.parse(read("times.json"))).toEqual([
    { url: "/", value: 4 },
    { url: "/a/", value: 4 },
    { url: "/changes/", value: 2 },
    { url: "/made/", value: 1 },
  ]);
  expect(read("a/index.html")).toMatch(/one-\w+\.css.*Length 3/s);
  expect(read("index.html")).toMatch(/time-\w+\.css/);
  expect(read("index.html")).not.toMatch(/one-\w+\.css/);
  expect([read("a/title.txt"), read("fetched.txt")]).toEqual(["A", "fetched"]);

  writeFiles(dir, { ".wait": "" });
  const { out } = await buildSite({ dir, out: makeFolder(), workers: 3, search: false });
  expect(existsSync(join(dir, ".threaded"))).toBe(true);
  expect(contents(out)).toEqual(contents(join(dir, "dist")));

  const server = await startServe([dir]);
  const main = (html) => /<main.*<\/main>/s.exec(html)[0];
  try {
    for (const file of listFiles(out).filter((one) => /^(?:a|changes|made)\/index\.html$/.test(one)))
      expect(main(await textAt(server, file))).toBe(main(read(file)));
    for (const file of listFiles(out).filter((one) =>
      /(?:times\.json|title\.txt|fetched\.txt|css)$/.test(one),
    ))
      expect(await textAt(server, file)).toBe(read(file));
  } finally {
    await server.stop();
  }
});

test("serve follows a plugin's data, its assets and the pages that it collects from", async () => {
  const dir = everyHook();
  const server = await startServe([dir]);
  const reloads = await server.listen();
  async function change(files) {
    await reloads.caughtUp();
    const next = reloads.next();
    writeFiles(dir, files);
    await next;
  }
  const sheet = async (name) =>
    textAt(server, new RegExp(`marquetry/${name}-\\w+.css`).exec(await textAt(server, "a/"))[0]);
  try {
    expect(JSON.parse(await textAt(server, "times.json"))[0].value).toBe(4);
    await change({ "pages/index.md": "# Home\n\nOne.\n" });
    expect(JSON.parse(await textAt(server, "times.json"))[0].value).toBe(2);
    await change({ "CHANGES.txt": "Annealed" });
    expect(await textAt(server, "changes/")).toContain("Annealed");
    for (const name of ["all", "one"]) {
      await change({ [`more/${name}.css`]: ".new { top: 2px }" });
      expect(await sheet(name)).toContain(".new");
    }
  } finally {
    await server.stop();
  }
});

test("an added page is in the navigation, the search and the Markdown copies", async () => {
  const cwd = everyHook();
  expect(await runCli(["build", "--strict"], { cwd })).toMatchObject({ status: 0, stderr: "" });
  const dist = join(cwd, "dist");
  expect(readText(dist, "index.html")).toMatch(/href="[./]*made\/">Made<.*href="[./]*changes\/">Changes</s);
  expect(readText(dist, "changes/index.md")).toContain("Quenched *twice*");
  expect(readText(dist, "made/index.md")).toMatch(/^Zeolite$/m);
  expect(await foundIn(dist, "zeolite")).toEqual(["/made/"]);
  expect(await foundIn(dist, "quenched")).toEqual(["/changes/"]);
});

test("check knows added pages, and neither it nor convert writes a file for one", async () => {
  const cwd = everyHook();
  const before = listFiles(cwd);
  expect(await runCli(["check", ".", "--strict", "--fix"], { cwd })).toMatchObject({ status: 0 });
  expect(await runCli(["convert", ".", "--to", "github", "--write"], { cwd })).toMatchObject({ status: 0 });
  expect(listFiles(cwd)).toEqual(before);
});

test("after migrate, the plugins make their pages again", async () => {
  const moved = join(makeFolder(), "moved");
  const cwd = everyHook({
    "more/a.ts": OTHER_HOOKS.replace('file: "one.css"', 'name: "one.css", content: ""'),
  });
  expect(await runCli(["migrate", cwd, moved])).toMatchObject({ status: 0 });
  const { stderr, read } = await buildIn(moved);
  expect(stderr).toBe("");
  expect(read("changes/index.html")).toContain("Quenched");
  expect(read("made/index.html")).toContain("Zeolite");
});

test("a transform that changes the first heading changes the title and the navigation", async () => {
  const plugin = `export default { name: "t", transforms: [{ name: "t", run({ tree }) {
    const [text] = tree.children[0]?.children ?? [];
    if (text?.value === "Old") text.value = "New";
  } }] };`;
  const { read } = await buildIn(siteWith([plugin], { "pages/a.md": "# Old\n" }));
  expect(read("a/index.html")).toContain("<title>New");
  expect(read("index.html")).toContain(">New</a>");
  expect(read("index.html")).not.toContain("Old");
});

test("a site in memory is built from there, and not from the folder on disk", async () => {
  const dir = makeFolder({ "index.md": "# On disk\n", "other.md": "# Other\n", "common.css": "a{top:1px}" });
  const files = { "index.md": "# In memory\n\n![Dot](dot.svg)\n", "dot.svg": "<svg/>" };
  const paths = Object.entries(files).map(([file, text]) => [join(dir, file), text]);
  const fileSystem = new MemoryFileSystem(Object.fromEntries(paths));
  const result = await buildSite({ dir, out: makeFolder(), fileSystem, search: false, workers: 2 });
  expect(result).toMatchObject({ pages: 1, files: 1, diagnostics: [] });
  expect(readText(result.out, "index.html")).toContain("In memory");
  expect(Object.values(contents(result.out)).join()).not.toMatch(/On disk|a\{top:1px\}/);
  expect(listFiles(dir)).toEqual(["common.css", "index.md", "other.md"]);
});
