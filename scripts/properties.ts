// Runs every property test for longer, on new inputs: bun run properties [--scale N] [--seed N] [folders…]
import { randomInt } from "node:crypto";
import { readFileSync } from "node:fs";
import { join, normalize } from "node:path";
import { parseArgs } from "node:util";
import { Glob } from "bun";

const root = join(import.meta.dir, "..");
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    scale: { type: "string", default: "20" },
    seed: { type: "string", default: String(randomInt(1, 2 ** 31)) },
  },
});

const isWanted = (file: string): boolean =>
  positionals.length === 0 || positionals.some((folder) => file.startsWith(normalize(folder)));
const files = [...new Glob("{packages,apps}/*/test/**/*.test.ts").scanSync(root)]
  .filter((file) => isWanted(file) && readFileSync(join(root, file), "utf8").includes("propertyRuns("))
  .sort();
if (files.length === 0) {
  console.error(
    `There is no property test in ${positionals.join(", ")}. Name a folder, such as packages/core.`,
  );
  process.exit(2);
}

// Said first too, since a run that hangs never gets to its last line.
console.log(`Seed ${values.seed}`);
const { exitCode } = Bun.spawnSync([process.execPath, "test", ...files.map((file) => `./${file}`)], {
  cwd: root,
  env: { ...process.env, MARQUETRY_PROPERTY_SCALE: values.scale, MARQUETRY_PROPERTY_SEED: values.seed },
  stdio: ["inherit", "inherit", "inherit"],
});
const again = ["--scale", values.scale, "--seed", values.seed, ...positionals];
console.log(`To repeat this run: bun run properties ${again.join(" ")}`);
process.exit(exitCode ?? 1);
