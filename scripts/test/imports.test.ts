import { expect, test } from "bun:test";
import { join } from "node:path";
import { type Files, makeFolder, REPOSITORY, readText } from "../../test-support/index.ts";
import { checkImports } from "../imports/check.ts";

const PACKAGES = ["core", "syntax-a", "syntax-b", "render-html", "preset", "site"];

/** A repository in which every package declares every other, so that only the direction can be at fault. */
function repository(files: Files): string {
  const dependencies = Object.fromEntries(PACKAGES.map((name) => [`@marquetry/${name}`, "^0.1.0"]));
  const manifests = PACKAGES.map((name) => [
    `packages/${name}/package.json`,
    JSON.stringify({ name: `@marquetry/${name}`, dependencies }),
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

test("the script fails on a package that has no layer", () => {
  const root = repository({ "packages/new/package.json": '{"name":"new"}', "packages/new/src/a.ts": "" });
  const script = Bun.spawnSync([process.execPath, join(import.meta.dir, "../check-imports.ts"), root]);
  expect(script.stderr.toString()).toContain("packages/new: has no layer");
  expect(script.exitCode).toBe(1);
});

test("the lockfile holds no download address", () => {
  expect(readText(REPOSITORY, "bun.lock")).not.toMatch(/https?:\/\//);
});
