import { expect, test } from "bun:test";
import { join } from "node:path";
import { FINDING_IDS_FILE, findingIds } from "../reference/finding-ids.ts";

test("the ids that check knows are up to date: run `bun run reference` if not", async () => {
  expect(await Bun.file(join(import.meta.dir, "../..", FINDING_IDS_FILE)).json()).toEqual(findingIds());
});
