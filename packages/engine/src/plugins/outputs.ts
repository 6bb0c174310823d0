import { escapeRegExp } from "@marquetry/core/kit";
import { SetupError, type SiteHooks, type SiteModel } from "@marquetry/site-model";
import { hookFailure } from "./hook-failure.ts";
import type { NamedHooks } from "./site-registry.ts";

/** The paths that a plugin says it writes, with `*` for any text. Undefined if it does not say. */
export function outputsOf({ outputs }: SiteHooks, site: SiteModel): string[] | undefined {
  const paths = typeof outputs === "function" ? outputs(site) : outputs;
  return paths?.map((path) => path.replace(/^\.?\//, "").replace(/\/$/, "/index.html"));
}

/** The same when they are first asked for, which names the plugin if that fails. */
export function declaredOutputs({ plugin, hooks }: NamedHooks, site: SiteModel): string[] {
  try {
    return outputsOf(hooks, site) ?? [];
  } catch (error) {
    throw new SetupError(hookFailure(plugin, "site.outputs", error));
  }
}

/** Returns what tells whether a path from the top of the built site fits any of some patterns. */
export function outputMatcher(patterns: string[]): (path: string) => boolean {
  const choices = patterns.map((pattern) => pattern.split("*").map(escapeRegExp).join(".*"));
  const any = new RegExp(`^(?:${choices.join("|")})$`);
  return (path) => patterns.length > 0 && any.test(path);
}
