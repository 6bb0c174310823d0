// Rewrites what is generated: parts of the manual, the ids that `check` knows, the public names and the root package's lists.
import { join } from "node:path";
import { refreshRootPackage } from "./packaging/root-package.ts";
import { FINDING_IDS_FILE, findingIds } from "./reference/finding-ids.ts";
import { GENERATED, refreshed } from "./reference/pages.ts";
import { PUBLIC_API_FILE, publicApi } from "./reference/public-api.ts";

for (const path of GENERATED.keys()) {
  const file = Bun.file(join(import.meta.dir, "..", path));
  await Bun.write(file, refreshed(path, await file.text()));
  console.log(`Wrote ${path}`);
}

await Bun.write(join(import.meta.dir, "..", FINDING_IDS_FILE), `${JSON.stringify(findingIds(), null, 2)}\n`);
console.log(`Wrote ${FINDING_IDS_FILE}`);

const root = join(import.meta.dir, "..");
await Bun.write(join(root, PUBLIC_API_FILE), JSON.stringify(publicApi(root), null, 2));
await Bun.$`${process.execPath} run biome format --write ${PUBLIC_API_FILE}`.cwd(root).quiet();
console.log(`Wrote ${PUBLIC_API_FILE}`);

for (const path of await refreshRootPackage(join(import.meta.dir, ".."))) console.log(`Wrote ${path}`);
