import { expect, test } from "bun:test";
import { renameSync } from "node:fs";
import { join } from "node:path";
import { readText, writeFiles } from "../../../test-support/index.ts";
import { run } from "../../packaging/run.ts";

/** What the bundle in the command's tarball must do, once that is installed in this project. */
export function testPackedBundle(project: string): void {
  const site = join(project, "site");
  const marquetry = (...args) =>
    run([process.execPath, join(project, "node_modules/.bin/marquetry"), ...args], site);
  const origin = (...flags) => marquetry("render", "page.md", "--to", "instances", ...flags);
  writeFiles(site, {
    "marquetry.toml": 'plugins = ["./plugin.js"]\n',
    "plugin.js": readText(import.meta.dir, "fixtures/instance-plugin.js"),
    "page.md": "---\ntitle: Glue\n---\n$x$ :tada: :icon[star]\n\n```rust\nlet a;\n```\n",
  });

  test("the bundle finds its assets and libraries, and prints what the sources print", async () => {
    for (const args of [
      ["render", "page.md", "--standalone"],
      ["view", "page.md"],
    ]) {
      const printed = await marquetry(...args);
      expect(printed).toContain("🎉");
      expect(printed).toBe(await marquetry(...args, "--debug"));
    }
  });

  test("a plugin shares its modules with the bundle, and with the sources", async () => {
    expect(await origin()).toContain("bundle, shared");
    expect(await origin("--debug")).toContain("sources, shared");
  });

  test("the bundle is passed over when one of its packages is installed at another version", async () => {
    const manifest = join(project, "node_modules/@marquetry/syntax-alerts/package.json");
    const updated = JSON.stringify({ ...JSON.parse(readText(manifest)), version: "99.0.0" });
    // The installed file may be a hard link into the installer's cache.
    renameSync(manifest, `${manifest}.kept`);
    try {
      await Bun.write(manifest, updated);
      expect(await origin()).toContain("sources, shared");
    } finally {
      renameSync(`${manifest}.kept`, manifest);
    }
  });
}
