// Rewrites the parts of the manual that are generated from declarations, and the list of ids that `check` knows.
import { join } from "node:path";
import { FINDING_IDS_FILE, findingIds } from "./reference/finding-ids.ts";
import { GENERATED, refreshed } from "./reference/pages.ts";

for (const path of GENERATED.keys()) {
  const file = Bun.file(join(import.meta.dir, "..", path));
  await Bun.write(file, refreshed(path, await file.text()));
  console.log(`Wrote ${path}`);
}

await Bun.write(join(import.meta.dir, "..", FINDING_IDS_FILE), `${JSON.stringify(findingIds(), null, 2)}\n`);
console.log(`Wrote ${FINDING_IDS_FILE}`);
