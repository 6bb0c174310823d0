// Writes src/grammars.cts. Run `bun run grammars` after upgrading refractor.
import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Syntax } from "refractor/core";

const HEADER = `// Written by scripts/list-grammars.ts. Do not edit.
// CommonJS, because \`require\` is the one way to load on demand and at once that bundlers also follow.
import type { Engine, Grammar } from "./prism-types.ts" with { "resolution-mode": "import" };

declare function require(name: "prismjs/components/prism-core.js"): Engine;
declare function require(name: string): { default: Grammar };
`;

export async function installedGrammars(): Promise<Syntax[]> {
  const folder = dirname(Bun.resolveSync("refractor/markup", import.meta.dir));
  const files = readdirSync(folder).filter((file) => file.endsWith(".js"));
  return Promise.all(files.sort().map(async (file) => (await import(join(folder, file))).default));
}

function drawModule(grammars: Syntax[]): string {
  const loaders = grammars.map(
    ({ displayName }) => `  ["${displayName}", () => require("refractor/${displayName}")],\n`,
  );
  const aliases = grammars.flatMap(({ displayName, aliases = [] }) =>
    aliases.map((alias) => `  ["${alias}", "${displayName}"],\n`),
  );
  return `${HEADER}
const loaders = new Map<string, () => { default: Grammar }>([
${loaders.join("")}]);

const aliases = new Map<string, string>([
${aliases.join("")}]);

export = { loaders, aliases, loadCore: (): Engine => require("prismjs/components/prism-core.js") };
`;
}

if (import.meta.main) {
  await Bun.write(join(import.meta.dir, "../src/grammars.cts"), drawModule(await installedGrammars()));
}
