import { expect, test } from "bun:test";
import { join } from "node:path";
import { allowSlowTests, runCli } from "../../../test-support/index.ts";
import { buildIn, siteWith } from "./support/plugin-sites.ts";

allowSlowTests();

const SCHEMA = 'v.object({ speed: v.optional(v.number(), 200), file: v.optional(v.string(), "a.json") })';
const HOOKS = "site: { emit: ({ write }) => write(given.file, JSON.stringify(given)) }";
const EXPORTED = `import * as v from "valibot"; export const options = ${SCHEMA};
  export default (given) => ({ name: "echo-" + given.file, ${HOOKS} });`;
const RETURNED = `import * as v from "valibot";
  export default (given) => ({ name: "echo-" + given.file, options: ${SCHEMA}, ${HOOKS} });`;

const configured = (plugin, toml) => siteWith([], { "echo.ts": plugin, "marquetry.toml": toml });

for (const [where, plugin] of Object.entries({ exported: EXPORTED, returned: RETURNED })) {
  test(`each entry gets its options, with the defaults of the ${where} schema`, async () => {
    const toml = 'plugins = ["./echo.ts", { use = "./echo.ts", options = { speed = 9, file = "b.json" } }]';
    const { stderr, read } = await buildIn(configured(plugin, toml));
    expect(stderr).toBe("");
    expect(JSON.parse(read("a.json"))).toEqual({ speed: 200, file: "a.json" });
    expect(JSON.parse(read("b.json"))).toEqual({ speed: 9, file: "b.json" });
  });

  test(`the ${where} schema reports a bad option at its line`, async () => {
    const entry = (speed) => `[[plugins]]\nuse = "./echo.ts"\n[plugins.options]\n# speed\nspeed = ${speed}\n`;
    const { status, stderr } = await buildIn(configured(plugin, entry(1) + entry('"fast"')));
    expect(status).toBe(1);
    expect(stderr).toContain("marquetry.toml:10:1: error: The option `speed` of `./echo.ts` does not fit");
  });
}

test.each([
  [EXPORTED, "options = { sped = 1 }", /toml:2:\d+: warning: `sped` is not an option.*mean `speed`/s],
  [EXPORTED, "option = { speed = 1 }", /toml:1:1: error: `plugins` must be a list/],
  ['export default { name: "a" };', "options = { speed = 1 }", /toml:2:\d+: error: .* takes no options/],
])("options that would have no effect are reported (%#)", async (plugin, options, message) => {
  const { stderr } = await buildIn(configured(plugin, `plugins = [\n{ use = "./echo.ts", ${options} },\n]`));
  expect(stderr).toMatch(message);
});

test("a plugin imports the kits with nothing installed, and a default parameter holds", async () => {
  const { read } = await buildIn(
    siteWith([
      `import { nearest } from "@marquetry/core/kit";
      import { SetupError } from "@marquetry/site-model";
      import { labelFromName } from "@marquetry/source-kit";
      export default (name = "01-kiln") => ({ name: "kits", site: { emit: ({ write }) =>
        write("a.txt", [nearest("kilm", ["kiln"]), typeof SetupError, labelFromName(name)].join()) } });`,
    ]),
  );
  expect(read("a.txt")).toBe("kiln,function,Kiln");
});

test("migrate keeps a plugin's options", async () => {
  const cwd = configured(EXPORTED, 'plugins = [{ use = "./echo.ts", options = { speed = 9 } }]');
  const moved = join(siteWith([]), "moved");
  expect(await runCli(["migrate", cwd, moved])).toMatchObject({ status: 0 });
  expect(JSON.parse((await buildIn(moved)).read("a.json")).speed).toBe(9);
});
