import { expect, test } from "bun:test";
import { dirname, join } from "node:path";
import { makeFolder, REPOSITORY, readText } from "../../test-support/index.ts";
import { exportedNames } from "../reference/exported-names.ts";
import promised from "./public-api.json";

const entries = filesMatching("packages/*/package.json").flatMap(entriesOf);
const publicEntries = entries.filter(({ isInternal }) => !isInternal);

test("public-api.json lists every public entry, and no other", () => {
  expect(publicEntries.map(({ specifier }) => specifier).sort()).toEqual(Object.keys(promised).sort());
});

// A name that joins the list is a promise. To take one off breaks users, and needs a changeset that says so.
test.each(publicEntries)("$specifier exports just what public-api.json lists", ({ specifier, file }) => {
  expect(exportedNames(file)).toEqual(promised[specifier]);
});

test("no example teaches an internal entry", () => {
  const pages = ["README.md", "{apps,packages}/*/README.md", "docs/**/*.md", "examples/**/*.{ts,js,md}"];
  const offenders = pages
    .flatMap(filesMatching)
    .filter((path) => /from "@marquetry\/[\w-]+\/internal/.test(readText(REPOSITORY, path)));
  expect(offenders).toEqual([]);
});

test("names are found however they are exported", () => {
  const folder = makeFolder({
    "index.ts": 'export type * from "./all.ts"; export { a as b } from "./a.ts"; export default 1;',
    "all.ts": "export interface Shape {} export type Size = 1; type Hidden = 2;",
  });
  expect(exportedNames(join(folder, "index.ts"))).toEqual(["Shape", "Size", "b", "default"]);
});

function entriesOf(manifest) {
  const { name, exports } = JSON.parse(readText(REPOSITORY, manifest));
  return Object.entries(exports)
    .filter(([path]) => path !== "./package.json")
    .map(([path, targets]) => ({
      specifier: name + path.slice(1),
      file: join(REPOSITORY, dirname(manifest), targets.bun),
      isInternal: path.startsWith("./internal"),
    }));
}

function filesMatching(pattern) {
  return [...new Bun.Glob(pattern).scanSync(REPOSITORY)].sort();
}
