import { expect, test } from "bun:test";
import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { allowSlowTests, listFiles, makeFolder, REPOSITORY } from "../../../test-support/index.ts";

allowSlowTests();

/** A copy of the command line, whose cache starts empty and whose sources may be changed. */
function installation() {
  const top = makeFolder();
  const cli = join(top, "cli");
  symlinkSync(join(REPOSITORY, "node_modules"), join(top, "node_modules"));
  for (const part of ["src", "package.json"])
    cpSync(join(REPOSITORY, "apps/cli", part), join(cli, part), { recursive: true });
  const cache = join(cli, "node_modules/.cache/marquetry");
  const run = (args, env = {}) =>
    Bun.spawnSync([process.execPath, join(cli, "src/main.ts"), ...args], {
      stdin: Buffer.from("$x$ :tada:"),
      env: { ...process.env, MARQUETRY_CODE_CACHE: "wait", ...env },
    }).stdout.toString();
  return { cli, cache, run };
}

test("a command gives the same from its cache, and never runs outdated code", () => {
  const { cli, cache, run } = installation();
  const first = run(["render", "-"]);
  expect(first).toMatch(/<math.*🎉/s);
  expect(listFiles(cache, "*/*.jsc")).toHaveLength(1);
  expect(run(["render", "-"])).toBe(first);

  const source = join(cli, "src/commands/render.ts");
  writeFileSync(source, readFileSync(source, "utf8").replace("Print a whole", "Print an edited"));
  expect(run(["render", "--help"])).toContain("Print an edited");
});

test("the cache can be switched off, and a command works where it cannot be written", () => {
  const { cli, cache, run } = installation();
  expect(run(["render", "-"], { MARQUETRY_CODE_CACHE: "off" })).toContain("🎉");
  expect(existsSync(cache)).toBe(false);
  writeFileSync(join(cli, "node_modules"), "not a folder");
  expect(run(["render", "-"])).toContain("🎉");
});
