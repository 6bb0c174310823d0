// Rewrites the parts of the manual that are generated from declarations.
import { join } from "node:path";
import { GENERATED, refreshed } from "./reference/pages.ts";

for (const path of GENERATED.keys()) {
  const file = Bun.file(join(import.meta.dir, "..", path));
  await Bun.write(file, refreshed(path, await file.text()));
  console.log(`Wrote ${path}`);
}
