import { expect, test } from "bun:test";
import { fileURLToPath } from "node:url";
import { temporaryFolders } from "../../../test-support/site-fixture.ts";

const folderWith = temporaryFolders();
const SITE = fileURLToPath(new URL("../../site/src/index.ts", import.meta.url));
const PROGRAM = `
  const { buildSite } = await import(process.env.SITE);
  await buildSite({ dir: process.env.DIR, search: false });
  console.log(Object.keys(require.cache).some((file) => file.includes("tree-sitter")));
`;

test.each([
  ['title = "A"', "false"],
  ["python = {}", "true"],
])("with `%s`, whether the parser is loaded is %s", (configuration, isLoaded) => {
  const DIR = folderWith({ "marquetry.toml": configuration, "pages/index.md": "# A\n" });
  const { stdout } = Bun.spawnSync([process.execPath, "-e", PROGRAM], { env: { ...process.env, SITE, DIR } });
  expect(stdout.toString().trim()).toBe(isLoaded);
});
