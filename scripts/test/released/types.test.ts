import { beforeAll, expect, test } from "bun:test";
import { typeErrorsOf } from "../../../test-support/examples.ts";
import { allowSlowTests, readText } from "../../../test-support/index.ts";
import { RELEASES } from "./releases.ts";
import { comparisonOf } from "./types/comparison.ts";

allowSlowTests();

// The comparison is itself tried on releases that never were. Each row edits the first one's declarations.
const BREAKS = [
  ["an option is gone", "interface BuildOptions {", "$& gone?: boolean;", "BuildOptions.gone is gone"],
  ["an unnamed option is gone", "contentOnly?: boolean;", "$& gone?: 1;", "buildAssets(0).gone is gone"],
  ["an option is required", /(interface BuildOptions \{\s+dir)/, "$1?", "ReleasedBuildOptions"],
  ["a result has lost a key", "interface BuildResult {", "$& gone: number;", "ReleasedBuildResult"],
  ["a function takes less", "textOf(node: Node", "$& | string", "typeof textOf"],
  ["a function returns less", "titleOf(component: Component): Title", "$& & { gone: 1 }", "typeof titleOf"],
  ["a parameter is gone", "function preset(", "$&gone?: 1", "preset(0) is gone"],
  ["a method takes less", "resolve(address: string", "$& | URL", "HtmlContext.resolve(0) does not fit"],
  ["a hook is given less", "run(document: Document", "$& & { gone: 1 }", "Transform.run(0) does not fit"],
  ["a choice is gone", "type ColorDepth =", '$& "gone" |', "ReleasedColorDepth"],
];
const ADDITIONS = [
  ["an option", "workers?: number;", ""],
  ["a method", "uniqueId(): string;", ""],
  ["a parameter", ", rule?: AnchorRule", ""],
  ["a part of a plugin", "rules?: LintRule[];", ""],
  ["a kind of callout", '"todo", ', ""],
];

const first = RELEASES.find(({ version }) => version === "0.1.0");
const modules = {};
for (const { version, text, json } of RELEASES)
  modules[version] = comparisonOf(text("types.ts"), json("exports.json"));
for (const [name, from, to] of [...BREAKS, ...ADDITIONS])
  modules[name] = comparisonOf(first.text("types.ts").replace(from, to), first.json("exports.json"));

let errors = [];
beforeAll(async () => {
  const files = Object.entries(modules).map(([name, text]) => [`${name}.ts`, text]);
  const faults = readText(import.meta.dir, "types/faults.ts");
  const printed = await typeErrorsOf({ ...Object.fromEntries(files), "faults.ts": faults });
  errors = printed.split(/\n(?! )/).filter(Boolean);
});

/** The compiler's errors in one module, each with the line that it is about. */
function errorsIn(name) {
  const lines = modules[name].split("\n");
  return errors
    .filter((error) => error.startsWith(`${name}.ts(`))
    .map((error) => `${lines[/\((\d+),/.exec(error)[1] - 1]}\n${error}`);
}

test.each(RELEASES)("today's exports can stand where those of $version stood", ({ version }) => {
  expect(errorsIn(version).join("\n\n")).toBe("");
  expect(errors.filter((error) => !(error.split(".ts(")[0] in modules))).toEqual([]);
});

test.each(BREAKS)("the comparison fails when %s", (name, _from, _to, expected) => {
  expect(errorsIn(name).join("\n")).toContain(expected);
});

test.each(ADDITIONS)("the comparison lets %s be added", (name) => {
  expect(modules[name]).not.toBe(modules[first.version]);
  expect(errorsIn(name)).toHaveLength(errorsIn(first.version).length);
});
