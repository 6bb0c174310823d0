import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { commandsOf } from "./freeze/commands.ts";
import { Release } from "./freeze/release.ts";
import { freezeSites } from "./freeze/sites.ts";
import { freezeTrees } from "./freeze/trees.ts";
import { freezeTypes } from "./freeze/types.ts";

const [given] = process.argv.slice(2);
if (!given) refuse("Usage: bun scripts/freeze.ts <an installed checkout of the release>");
const checkout = resolve(given);
const read = (path: string) => readFileSync(join(checkout, path), "utf8");
const { version } = JSON.parse(read("apps/cli/package.json"));
const folder = join(import.meta.dir, "test/released/fixtures", version);
if (existsSync(folder)) refuse(`Version ${version} is frozen already, in ${folder}.`);

const release = new Release(checkout, folder);
const scratch = mkdtempSync(join(tmpdir(), "marquetry-freeze-"));
mkdirSync(folder, { recursive: true });
try {
  const { text, exports } = await freezeTypes(checkout, scratch);
  release.write("types.ts", text);
  release.write("exports.json", exports);
  release.write("commands.json", commandsOf(release));
  release.write("names.json", await builtInNames());
  for (const page of ["library.md", "plugins.md"]) release.write(`manual/${page}`, read(`docs/${page}`));
  freezeTrees(release, scratch);
  freezeSites(release, scratch);
  console.log(`Froze version ${version} in ${folder}.`);
} catch (error) {
  rmSync(folder, { recursive: true });
  throw error;
} finally {
  rmSync(scratch, { recursive: true });
}

/** The names by which flags, settings and stored trees call on what is built in. */
async function builtInNames(): Promise<Record<string, string[]>> {
  const { createMarquetry } = await import(Bun.resolveSync("@marquetry/core", checkout));
  const { preset } = await import(Bun.resolveSync("@marquetry/preset", checkout));
  const { registry } = createMarquetry([preset()]);
  const kinds = ["components", "dialects", "renderers", "syntaxes"];
  return Object.fromEntries(kinds.map((kind) => [kind, [...registry[kind].keys()]]));
}

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}
