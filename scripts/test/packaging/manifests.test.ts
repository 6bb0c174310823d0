import { expect, test } from "bun:test";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { REPOSITORY, readText } from "../../../test-support/index.ts";
import { rootDependencies, rootPaths } from "../../packaging/root-package.ts";
import { publicWorkspaces, readManifest, readWorkspaces, unmetSiblings } from "../../packaging/workspaces.ts";

const workspaces = publicWorkspaces(REPOSITORY);
const workspace = (name, dependencies) => ({
  folder: `packages/${name}`,
  manifest: { name: `@marquetry/${name}`, version: "0.2.0", dependencies },
});

test("the root's dependencies and paths are up to date: if not, run `bun run reference`, then `bun install`", () => {
  expect(readManifest(REPOSITORY).dependencies).toEqual(rootDependencies(workspaces));
  expect(JSON.parse(readText(REPOSITORY, "tsconfig.json")).compilerOptions.paths).toEqual(
    rootPaths(workspaces),
  );
});

test("no public package has a tsconfig.json, which would hide the root's paths from Bun", () => {
  const files = workspaces.map(({ folder }) => join(folder, "tsconfig.json"));
  expect(files.filter((file) => existsSync(join(REPOSITORY, file)))).toEqual([]);
});

test("the root cannot carry two ranges of one library", () => {
  const clashing = [workspace("a", { yaml: "^1.0.0" }), workspace("b", { yaml: "^2.0.0" })];
  expect(() => rootDependencies(clashing)).toThrow("packages/b asks for yaml@^2.0.0");
});

test("no package would send an installer to the registry for a sibling", () => {
  expect(unmetSiblings(readWorkspaces(REPOSITORY))).toEqual([]);
  const unmet = [
    workspace("a", {}),
    workspace("b", { "@marquetry/a": "^0.1.0", "@marquetry/gone": "^0.2.0" }),
  ];
  expect(unmetSiblings(unmet)).toHaveLength(2);
});
