import { expect, test } from "bun:test";
import { allowSlowTests, makeFolder, runCli } from "../../../test-support/index.ts";

allowSlowTests();

const siteWith = (plugin: string) =>
  makeFolder({ "s/marquetry.toml": 'plugins = ["./p.ts"]', "s/index.md": "Hi\n", "s/p.ts": plugin });

test.each(["build s", "render s/index.md", "migrate s new"])(
  "%s says once why a plugin fails",
  async (line) => {
    const cwd = siteWith('throw new Error("kiln" + " is cold");');
    const { status, stderr } = await runCli(line.split(" "), { cwd });
    expect([status, stderr.match(/kiln is cold/g)?.length]).toEqual([1, 1]);
    expect(stderr).toContain("`p.ts` could not be loaded.");
  },
);

test.each(["render s/index.md", "view s/index.md", "build s --no-search", "check s"])(
  "%s warns of a drawing for no component",
  async (line) => {
    const cwd = siteWith('export default { name: "p", drawings: { calout: {}, note: {}, badge: {} } };');
    const { status, stderr } = await runCli([...line.split(" "), "--strict"], { cwd });
    expect(stderr.match(/(?<=s\/p\.ts:1:1: warning: .*drawings\.)\w+/g)).toEqual(["calout", "note"]);
    expect([status, stderr.match(/Did you mean `callout`/g)?.length]).toEqual([1, 2]);
  },
);
