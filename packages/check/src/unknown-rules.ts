import { join, resolve } from "node:path";
import type { Diagnostic } from "@marquetry/core";
import { decode, diagnose, nearest, readToml } from "@marquetry/core/kit";
import type { PageReader } from "@marquetry/engine";
import { nearestSite } from "@marquetry/site/project";
import { diskFileSystem } from "@marquetry/source-kit";
import BUILT_IN_IDS from "./finding-ids.json" with { type: "json" };

const CONFIGURATIONS = ["marquetry.toml", "marque.toml"];

/** Warns of each key under `[rules]` that is the id of no finding. `found` is what the run has reported. */
export function unknownRules(reader: PageReader, found: Diagnostic[]): Diagnostic[] {
  const { dir, rules = {}, marquetry, fileSystem = diskFileSystem } = reader;
  const known = new Set([...BUILT_IN_IDS, ...marquetry.registry.rules.keys(), ...found.map(({ id }) => id)]);
  const unknown = Object.keys(rules).filter((id) => !known.has(id));
  if (unknown.length === 0) return [];
  const site = nearestSite(dir);
  if (!site || !CONFIGURATIONS.includes(site.file.toLowerCase())) return [];
  const file = join(dir, site.file);

  const { data, lines } = readToml(decode(fileSystem.read(resolve(file))).text ?? "", file);
  // A site's own code may report ids that it never declares.
  const hasOwnCode = data.plugins !== undefined || fileSystem.stat(resolve(dir, "directives")) !== undefined;
  return unknown.flatMap((id) => {
    const meant = nearest(id, known);
    if (!meant && hasOwnCode) return [];
    const problem = {
      id: "config-unknown-rule",
      message: `\`${id}\` is not the id of a rule or a finding, and has no effect.`,
      hint: meant
        ? `Did you mean \`${meant}\`?`
        : "Use the id that `check` shows in brackets after a finding.",
    };
    return [diagnose(problem, file, { line: lines[`rules.${id}`] ?? lines.rules ?? 1, column: 1 })];
  });
}
