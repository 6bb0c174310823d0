import { expect, test } from "bun:test";
import { allowSlowTests, makeFolder, runCli } from "../../../test-support/index.ts";

allowSlowTests();

const SITE = {
  "marquetry.toml": 'plugins = ["spy.js"]\n',
  "spy.js": `console.log("depth", process.env.BUN_JSC_maximumInliningDepth);
    export default { name: "spy" };`,
  "pages/index.md": "# Home\n",
};

// One name that Bun does not know would silently cost all the settings.
test.each([
  ["with settings that this Bun accepts", {}, "depth 1"],
  ["with the user's own value for one of them", { BUN_JSC_maximumInliningDepth: "3" }, "depth 3"],
  ["unchanged, if the user has chosen the compiler tiers", { BUN_JSC_useFTLJIT: "1" }, "depth undefined"],
])("a build runs %s", async (_name, env, expected) => {
  const result = await runCli(["build", makeFolder(SITE), "--no-search"], { env });
  expect(result.stdout).toContain(expected);
  expect(result.stdout).toContain("Built 1 page");
});
