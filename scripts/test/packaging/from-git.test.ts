import { beforeAll, describe, expect, test } from "bun:test";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { allowSlowTests, makeFolder, readText } from "../../../test-support/index.ts";
import { run } from "../../packaging/run.ts";
import { snapshot } from "../../packaging/snapshot.ts";
import { INSTALL } from "../../packaging/tarballs.ts";
import { INSTALL_TIME_LIMIT_MS, testInstalledCommands } from "./installed-commands.ts";

allowSlowTests();

const repository = makeFolder();
beforeAll(() => snapshot(repository));

describe.each(["bun", "npm"])("installed from Git by %s", (installer) => {
  const project = makeFolder({ "package.json": "{}" });
  beforeAll(() => run([...INSTALL[installer], `git+file://${repository}`], project), INSTALL_TIME_LIMIT_MS);

  test("the root package is the only one of ours", () => {
    const ours = readdirSync(join(project, "node_modules")).filter((name) => name.includes("marquetry"));
    expect(ours).toEqual(["marquetry-monorepo"]);
  });

  testInstalledCommands(project);
});

test("installed globally by Bun, `marquetry` builds a site", async () => {
  const [home, site] = [makeFolder(), makeFolder({ "index.md": "> [!TIP]\n> Warm the glue.\n" })];
  const env = ["env", `BUN_INSTALL_GLOBAL_DIR=${home}/global`, `BUN_INSTALL_BIN=${home}/bin`];
  await run([...env, process.execPath, "add", "--global", `git+file://${repository}`], home);
  await run([process.execPath, join(home, "bin/marquetry"), "build"], site);
  expect(readText(site, "dist/index.html")).toContain("mq-callout");
});
