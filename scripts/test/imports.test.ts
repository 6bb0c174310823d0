import { expect, test } from "bun:test";
import { join } from "node:path";
import { type Files, makeFolder, REPOSITORY, readText } from "../../test-support/index.ts";
import { checkImports } from "../imports/check.ts";

const PACKAGES = [
  "core",
  "syntax-a",
  "syntax-b",
  "render-html",
  "preset",
  "site",
  "source-kit",
  "source-a",
  "source-b",
  "engine",
  "plugin-a",
  "themes",
];

/** A repository in which every package declares every other, so that only the direction can be at fault. */
function repository(files: Files): string {
  const dependencies = Object.fromEntries(PACKAGES.map((name) => [`@marquetry/${name}`, "^0.1.0"]));
  const manifests = PACKAGES.map((name) => [
    `packages/${name}/package.json`,
    JSON.stringify({ name: `@marquetry/${name}`, exports: { ".": {}, "./kit": {} }, dependencies }),
  ]);
  return makeFolder({ ...Object.fromEntries(manifests), ...files });
}

test.each([
  ["syntax-a", 'import { a } from "@marquetry/render-html"; a();', "not in a lower layer"],
  ["syntax-a", 'import type {\n  B,\n} from "@marquetry/syntax-b";', "not in a lower layer"],
  ["render-html", 'export * from "@marquetry/syntax-a";', "not in a lower layer"],
  ["core", 'await import("@marquetry/site/files");', "not in a lower layer"],
  ["core", 'import "node:fs";', "must also run in a browser"],
  ["preset", 'import "path";', "must also run in a browser"],
  ["syntax-a", 'export const page = Bun.file("a");', "uses Bun"],
  ["core", "export const folder = globalThis.process.cwd();", "uses process"],
  ["site", 'import "left-pad";', "not among the package's dependencies"],
  ["site", 'import "../../core/src/index.ts";', "outside its package"],
  ["site", 'import "@marquetry/core/internal";', "not a public entry"],
  ["site", 'import "@marquetry/core/src/parse.ts";', "not a public entry"],
  ["source-a", 'import "@marquetry/source-b";', "not in a lower layer"],
  ["source-a", 'import "@marquetry/engine";', "not in a lower layer"],
  ["plugin-a", 'import "@marquetry/engine";', "not in a lower layer"],
  ["themes", 'import "@marquetry/engine";', "not in a lower layer"],
  ["engine", 'import "@marquetry/source-a";', "not in a lower layer"],
  ["source-a", 'import "node:fs";', "only through its folder's `FileSystem`"],
  ["source-a", 'await import("fs/promises");', "only through its folder's `FileSystem`"],
])("refuses in %s: %j", (name, source, reason) => {
  const { faults } = checkImports(repository({ [`packages/${name}/src/a.ts`]: source }));
  expect(faults).toEqual([expect.stringContaining(reason)]);
  expect(faults[0]).toStartWith(`packages/${name}/src/a.ts: `);
});

test("allows imports downwards, anything in tests, and words that only look like an API", () => {
  const root = repository({
    "packages/site/src/a.ts": 'import "node:fs"; import "@marquetry/preset"; Bun.file("a");',
    "packages/core/src/a.ts":
      '// Bun.file\nexport const run = (process: () => void) => [process(), "Buffer"];',
    "packages/core/test/a.test.ts": 'import "node:fs"; import "@marquetry/site";',
  });
  expect(checkImports(root)).toEqual({ files: 2, faults: [] });
});

test("a source may use the kits, and the kit may use the disk", () => {
  const root = repository({
    "packages/source-a/src/a.ts": 'import "@marquetry/source-kit"; import "@marquetry/core/kit";',
    "packages/source-kit/src/a.ts": 'import "node:fs";',
  });
  expect(checkImports(root).faults).toEqual([]);
});

test("refuses a private entry, even if nothing imports it", () => {
  const manifest = JSON.stringify({ name: "@marquetry/core", exports: { "./internal/tokens": {} } });
  const { faults } = checkImports(repository({ "packages/core/package.json": manifest }));
  expect(faults).toEqual([expect.stringContaining('private entry "./internal/tokens"')]);
});

/** The faults of a package in which each file imports one other. */
function faultsOfImports(imports: Record<string, string>, what = "type { A }"): string[] {
  const files = Object.entries(imports).map(([file, target]) => [
    `packages/core/src/${file}`,
    `export ${what} from "${target}";`,
  ]);
  return checkImports(repository(Object.fromEntries(files))).faults;
}

test("a circle between folders is shown with the imports that make it", () => {
  expect(faultsOfImports({ "a/one.ts": "../b/one.ts", "b/two.ts": "../a/deep/two.ts" })).toEqual([
    [
      "packages/core: its folders import each other in a circle:",
      "  src/a/one.ts imports src/b/one.ts",
      "  src/b/two.ts imports src/a/deep/two.ts",
    ].join("\n"),
  ]);
});

test.each([
  ["of three folders", { "a/x.ts": "../b/y.ts", "b/x.ts": "../c/y.ts", "c/x.ts": "../a/y.ts" }],
  ["inside a folder", { "a/b/x.ts": "../c/y.ts", "a/c/x.ts": "../b/y.ts" }],
])("refuses a circle %s, once", (_, imports) => {
  expect(faultsOfImports(imports)).toEqual([expect.stringContaining("in a circle")]);
});

test("a circle through a file above the folders counts, unless they only take its types", () => {
  const imports = { "a/x.ts": "../b/y.ts", "b/x.ts": "../top.ts", "top.ts": "./a/y.ts" };
  expect(faultsOfImports(imports, "{ a }")).toEqual([expect.stringContaining("in a circle")]);
  expect(faultsOfImports(imports)).toEqual([]);
});

test("folders may share what lies beside or below them", () => {
  const imports = { "index.ts": "./a/x.ts", "a/x.ts": "../b/x.ts", "b/x.ts": "../types.ts" };
  expect(faultsOfImports(imports)).toEqual([]);
});

test("the script fails on a package that has no layer", () => {
  const root = repository({ "packages/new/package.json": '{"name":"new"}', "packages/new/src/a.ts": "" });
  const script = Bun.spawnSync([process.execPath, join(import.meta.dir, "../check-imports.ts"), root]);
  expect(script.stderr.toString()).toContain("packages/new: has no layer");
  expect(script.exitCode).toBe(1);
});

test("the lockfile holds no download address", () => {
  expect(readText(REPOSITORY, "bun.lock")).not.toMatch(/https?:\/\//);
});
