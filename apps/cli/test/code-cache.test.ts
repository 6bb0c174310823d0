import { expect, test } from "bun:test";
import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { allowSlowTests, listFiles, makeFolder, REPOSITORY } from "../../../test-support/index.ts";

allowSlowTests();

// What one user's run left in a shared installation, another user might be unable to read.
test.each(["wait", "off", ""])(
  "with MARQUETRY_CODE_CACHE=%p, a command leaves its installation as it was",
  (value) => {
    const top = makeFolder();
    const cli = join(top, "cli");
    symlinkSync(join(REPOSITORY, "node_modules"), join(top, "node_modules"));
    for (const part of ["src", "package.json"])
      cpSync(join(REPOSITORY, "apps/cli", part), join(cli, part), { recursive: true });
    const before = listFiles(cli);

    const { stdout, stderr } = Bun.spawnSync([process.execPath, join(cli, "src/main.ts"), "render", "-"], {
      stdin: Buffer.from("$x$ :tada:"),
      env: { ...process.env, MARQUETRY_CODE_CACHE: value },
    });
    expect(stdout.toString()).toMatch(/<math.*🎉/s);
    expect(stderr.toString()).toBe("");
    expect(listFiles(cli)).toEqual(before);
  },
);
