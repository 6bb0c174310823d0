// Moves real sites to every tool, builds each project with that tool, and prints a table of what was lost.
import { mkdirSync, writeFileSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { parseArgs } from "node:util";
import { corpusPath } from "../test-support/corpus.ts";
import { makeFolder } from "../test-support/folders.ts";
import { isInstalled, NOT_INSTALLED } from "../test-support/real-tools/build-project.ts";
import { type Move, moveAndBuild } from "../test-support/real-tools/move-and-build.ts";

const SITES = [
  "mkdocs-material",
  "mdbook-guide/guide",
  "docusaurus/website",
  "vitepress/docs",
  "starlight/docs",
  "mintlify",
];
const TOOLS = ["mkdocs", "mdbook", "docusaurus", "vitepress", "starlight"];

const { values, positionals } = parseArgs({
  options: { tool: { type: "string", multiple: true } },
  allowPositionals: true,
});
const sites = positionals.length > 0 ? positionals : SITES.map((site) => corpusPath(site));
const scratch = makeFolder();

function cellsOf({ comparison }: Move): string[] {
  if (!comparison) return ["fails", "", "", ""];
  const { addresses, anchors, words } = comparison;
  return [
    "builds",
    `${addresses.lost.length} of ${addresses.total}`,
    `${anchors.lost.flatMap(({ ids }) => ids).length} of ${anchors.total}`,
    `${words.lost.length} of ${words.pages}`,
  ];
}

console.log(
  "| Site | Tool | Result | Addresses lost | Anchors lost | Pages that lack words |\n|---|---|---|---|---|---|",
);
for (const [index, site] of sites.entries()) {
  for (const tool of values.tool ?? TOOLS) {
    if (!isInstalled(tool)) throw new Error(`${tool} is not installed: ${NOT_INSTALLED}.`);
    const folder = join(scratch, `${index + 1}-${basename(site)}-${tool}`);
    mkdirSync(folder);
    const move = await moveAndBuild(site, tool, folder);
    writeFileSync(join(folder, "build.log"), move.log);
    writeFileSync(join(folder, "comparison.json"), JSON.stringify(move.comparison ?? {}, null, 2));
    console.log(
      `| ${[relative(process.env.MARQUETRY_CORPUS ?? ".", site), tool, ...cellsOf(move)].join(" | ")} |`,
    );
    if (!move.passed) process.exitCode = 1;
  }
}
console.error(`Each project, with its log and all that it lost, is in ${scratch}`);
