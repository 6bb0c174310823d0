import { escapeRegExp } from "@marquetry/core/kit";
import type { SiteHooks, SiteModel } from "@marquetry/site-model";

/** The paths that a plugin says it writes, with `*` for any text. Undefined if it does not say. */
export function outputsOf({ outputs }: SiteHooks, site: SiteModel): string[] | undefined {
  const paths = typeof outputs === "function" ? outputs(site) : outputs;
  return paths?.map((path) => path.replace(/^\.?\//, "").replace(/\/$/, "/index.html"));
}

/** Returns what tells whether a path from the top of the built site fits any of some patterns. */
export function outputMatcher(patterns: string[]): (path: string) => boolean {
  const choices = patterns.map((pattern) => pattern.split("*").map(escapeRegExp).join(".*"));
  const any = new RegExp(`^(?:${choices.join("|")})$`);
  return (path) => patterns.length > 0 && any.test(path);
}
