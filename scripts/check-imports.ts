// Holds the direction of imports that docs/architecture.md describes.
import { join } from "node:path";
import { checkImports } from "./imports/check.ts";

const { files, faults } = checkImports(process.argv[2] ?? join(import.meta.dir, ".."));
for (const fault of faults) console.error(fault);
console.log(`Checked the imports of ${files} files. Faults: ${faults.length}.`);
process.exitCode = faults.length > 0 || files === 0 ? 1 : 0;
