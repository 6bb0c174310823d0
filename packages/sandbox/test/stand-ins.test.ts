import { expect, test } from "bun:test";
import { failureOf, run, sandboxOf } from "./support.ts";

const PAGES = {
  "docs/b.md": "---\ntitle: Bé\ndate: 2020-01-02\n---\nText",
  "docs/a.md": "No matter",
  "docs/deep/c.md": "---\n---\n",
  "docs/.hidden.md": "",
};
const withPages = (program) => run({ "config.ts": program, ...PAGES });

test("a program walks folders", async () => {
  const value = await withPages(`import fs from "node:fs"; import { join } from "node:path";
    import { readdir, readFile } from "fs/promises";
    const walk = (at) => fs.readdirSync(at).flatMap((name) =>
      fs.statSync(join(at, name)).isDirectory() ? walk(join(at, name)) : join(at, name));
    export default [walk("docs"), fs.existsSync("none"), await readdir("docs", { recursive: true }),
      fs.readdirSync("docs", { withFileTypes: true }).filter((one) => one.isDirectory()).map((one) => one.name),
      String(await readFile(new URL("docs/a.md", import.meta.url)))]`);
  expect(value).toEqual([
    ["docs/.hidden.md", "docs/a.md", "docs/b.md", "docs/deep/c.md"],
    false,
    [".hidden.md", "a.md", "b.md", "deep", "deep/c.md"],
    ["deep"],
    "No matter",
  ]);
});

test.each([
  ["require('fast-glob').sync(['**/*.md', '!a.md'], { cwd: 'docs' })", ["b.md", "deep/c.md"]],
  ["require('glob').globSync('./docs/*', { ignore: '**/b.md' })", ["docs/a.md", "docs/deep"]],
  ["require('globby').globby('docs/*', { absolute: true, ignore: ['**/a.md'] })", ["/repo/site/docs/b.md"]],
  [
    "require('gray-matter').read('docs/b.md')",
    { data: { title: "Bé", date: new Date("2020-01-02") }, content: "Text" },
  ],
  ["require('gray-matter')('Plain')", { data: {}, content: "Plain" }],
  [
    "[require('yaml').parse('a: 1'), require('js-yaml').load('- b'), require('toml').parse('c = 2')]",
    [{ a: 1 }, ["b"], { c: 2 }],
  ],
  [
    "require('vitepress').mergeConfig({ a: [1], b: { c: 1 } }, { a: [2], b: { d: 2 } })",
    { a: [1, 2], b: { c: 1, d: 2 } },
  ],
  ["['Zebra', 'élan', 'apple'].sort((a, b) => a.localeCompare(b))", ["apple", "élan", "Zebra"]],
  ["['v10', 'v9'].sort(new Intl.Collator(undefined, { numeric: true }).compare)", ["v9", "v10"]],
  ["new Date(0).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' })", "1 January 1970"],
  [
    "[Buffer.from('é').toString('base64'), new TextDecoder().decode(new TextEncoder().encode('é'))]",
    ["w6k=", "é"],
  ],
  [
    "((url) => (url.searchParams.set('a', 'b c'), url.hash = 'd', url))(new URL('/x', 'https://e.com'))",
    "https://e.com/x?a=b+c#d",
  ],
  [
    "(console.log('unseen'), structuredClone({ a: ['\\0', Infinity] }))",
    { a: ["\0", Number.POSITIVE_INFINITY] },
  ],
])("%s", async (expression, expected) => {
  expect(await withPages(`module.exports = ${expression}`)).toEqual(expected);
});

test("nothing outside the repository exists, by path, by link or by import", async () => {
  const outside = { "/repo-other/x.js": "module.exports = 'outside'", "link.js": "-> /repo-other/x.js" };
  const read = (path) => failureOf({ "config.js": `require("fs").readFileSync("${path}")`, ...outside });
  expect(await read("/repo-other/x.js")).toBe(
    "config.js:1: `../../repo-other/x.js` is not in the site's repository",
  );
  expect(await read("link.js")).toBe("config.js:1: `link.js` is not in the site's repository");
  expect(await failureOf({ "config.js": "require('fs').readdirSync('/')", ...outside })).toContain(
    "is not in",
  );
  const imported = await run({
    "config.js": "module.exports = [require('./link'), require('/repo-other/x')]",
    ...outside,
  });
  expect(imported).toMatchObject([{ module: "./link" }, { module: "/repo-other/x" }]);
});

test("writing does nothing, and an installed package is not run", async () => {
  const value = await run({
    "config.js": `const fs = require("fs"); fs.writeFileSync("new.txt", "");
      module.exports = [fs.existsSync("new.txt"), require("a"), require("./node_modules/a"), typeof host, typeof Bun]`,
    "node_modules/a/index.js": "module.exports = 'ran'",
  });
  expect(value).toMatchObject([
    false,
    { module: "a" },
    { module: "./node_modules/a" },
    "undefined",
    "undefined",
  ]);
});

test("the host hears of each path that was asked about", async () => {
  const paths = [];
  const program =
    "const fs = require('fs'); fs.existsSync('none'); fs.readdirSync('docs'); require('./data')";
  const sandbox = await sandboxOf(
    { "config.js": program, "data.json": "1", ...PAGES },
    { onRead: (path) => paths.push(path) },
  );
  sandbox.evaluate("config.js");
  for (const path of ["config.js", "none", "docs", "data.json"])
    expect(paths).toContain(`/repo/site/${path}`);
});
