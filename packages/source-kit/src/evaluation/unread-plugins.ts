import { isAbsolute, relative } from "node:path";
import { Unknown } from "@marquetry/sandbox";
import type { SiteFolder } from "@marquetry/site-model";
import { dataOf, listOf, stringOf } from "../data/loose-data.ts";
import { reportAtLine } from "../settings/report-at.ts";

/**
 * Notes the plugins of another tool that are not run, one note for each of `lists`, which are named by their keys.
 * An entry is a name, `[name, options]`, or a value from the sandbox. `covered` fits those whose work is done anyway.
 */
export function reportUnreadPlugins(
  folder: SiteFolder,
  file: string,
  lists: Record<string, unknown>,
  covered: RegExp,
): void {
  for (const [key, list] of Object.entries(lists)) {
    const names = listOf(list)
      .filter(Boolean)
      .map((entry) => nameOf(Array.isArray(entry) ? entry[0] : entry))
      .map((name) => (isAbsolute(name) ? relative(folder.bounds.root, name).replaceAll("\\", "/") : name))
      .filter((name) => !covered.test(name));
    if (names.length === 0) continue;
    const listed = [...new Set(names)].map((name) => `\`${name}\``).join(", ");
    const word = key.split(".").at(-1) ?? key;
    const fits = (line: string): boolean => new RegExp(`^\\W*${word}\\b|\\b${word}\\s*:`).test(line);
    reportAtLine(folder, file, fits, {
      id: "config-unsupported",
      severity: "info",
      message: `These entries of \`${key}\` are not run: ${listed}.`,
      hint: "Write what they add into the pages, or add a plugin that does the same.",
    });
  }
}

function nameOf(plugin: unknown): string {
  if (typeof plugin === "function") return "(a function)";
  if (plugin instanceof Unknown) return plugin.module || "(unnamed)";
  return stringOf(plugin) ?? stringOf(dataOf(plugin).name) ?? "(unnamed)";
}
