import { posix } from "node:path";
import { diagnose } from "@marquetry/core/kit";
import type { SiteFolder } from "@marquetry/site-model";

const INCLUDE = /\{\{>[ \t]*([^\s{}]+)[ \t]*\}\}|^[ \t]*\/\/[ \t]*@include[ \t]+(\S+)[ \t]*$/gm;
const DEEPEST = 16;
const LONGEST = 16 * 1024 * 1024;

/** A shell or script with its `{{> partial }}` and `// @include` lines filled in. Faults are the folder's. */
export function readWithPartials(folder: SiteFolder, entry: string): string {
  const finished = new Map<string, string>();

  function expand(file: string, chain: string[]): string {
    const text = folder.readText(file) ?? "";
    let length = text.length;
    const whole = text.replace(INCLUDE, (_, partial: string | undefined, script: string, offset: number) => {
      const refuse = (id: string, message: string, hint: string): string => {
        const at = { line: text.slice(0, offset).split("\n").length, column: 1 };
        folder.diagnostics.push(diagnose({ id, severity: "error", message, hint }, file, at));
        return "";
      };
      const written = partial ?? script.replace(/^["']|["'];?$/g, "");
      const extension = posix.extname(written) ? "" : partial ? ".html" : ".js";
      const target = posix.join(posix.dirname(file), written + extension);
      if (chain.includes(target)) {
        const message = `These files include each other: ${[...chain, target].join(" → ")}.`;
        return refuse("partial-cycle", message, "Remove one of the includes.");
      }
      if (!folder.has(target)) {
        return refuse(
          "partial-missing",
          `There is no \`${target}\` to include.`,
          "The path starts at this file's folder.",
        );
      }
      if (chain.length > DEEPEST) {
        return refuse(
          "partial-limit",
          `Includes go deeper than ${DEEPEST} levels.`,
          "Join some of the files.",
        );
      }
      const included = finished.get(target) ?? expand(target, [...chain, target]);
      length += included.length;
      if (length <= LONGEST) return included;
      return refuse("partial-limit", "With its includes, this file is over 16 MiB.", "Include less.");
    });
    finished.set(file, whole);
    return whole;
  }

  return expand(entry, [entry]);
}
