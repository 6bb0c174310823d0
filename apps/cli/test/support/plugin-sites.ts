import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Files, makeFolder, runCli } from "../../../../test-support/index.ts";

/** A native site with a home page, and each plugin's code in a file of its own. */
export function siteWith(plugins: string[], files: Files = {}): string {
  const names = plugins.map((_, index) => `./plugin-${index}.ts`);
  return makeFolder({
    "marquetry.toml": `plugins = ${JSON.stringify(names)}\n`,
    "pages/index.md": "# Home\n\nOne two three.\n",
    ...Object.fromEntries(names.map((name, index) => [name, plugins[index] ?? ""])),
    ...files,
  });
}

export async function buildIn(cwd: string, ...flags: string[]) {
  const result = await runCli(["build", "--no-search", ...flags], { cwd });
  return { ...result, read: (file: string) => readFileSync(join(cwd, "dist", file), "utf8") };
}
