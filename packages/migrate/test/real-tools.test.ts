import { expect, test } from "bun:test";
import { join } from "node:path";
import { REPOSITORY } from "../../../test-support/index.ts";
import { isInstalled, NOT_INSTALLED } from "../../../test-support/real-tools/build-project.ts";
import { moveAndBuild } from "../../../test-support/real-tools/move-and-build.ts";
import { skipGroup } from "../../../test-support/skip.ts";

const SHOWCASE = join(REPOSITORY, "examples", "showcase");
const TOOLS = ["mkdocs", "mdbook", "docusaurus", "vitepress", "starlight"];
const TIME_LIMIT_MS = 600_000;

for (const tool of TOOLS) {
  const name = `a site with every component builds with the real ${tool}`;
  if (!isInstalled(tool)) {
    skipGroup(name, NOT_INSTALLED);
    continue;
  }
  test(
    name,
    async () => {
      const { passed, log, comparison } = await moveAndBuild(SHOWCASE, tool);
      expect(passed, log).toBe(true);
      expect(comparison?.addresses.total).toBeGreaterThan(10);
      expect(comparison?.addresses.lost).toEqual([]);
      expect(comparison?.anchors.lost).toEqual([]);
    },
    TIME_LIMIT_MS,
  );
}
