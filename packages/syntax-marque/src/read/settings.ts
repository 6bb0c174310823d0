import type { MarqueOptions } from "../options.ts";

export interface Settings {
  native: boolean;
  /** By tag in lower case, since Marque's look-up ignores case. */
  siteTags: ReadonlyMap<string, "block" | "inline">;
}

export function settingsOf({ native = false, siteTags = {} }: MarqueOptions): Settings {
  const tags = Object.entries(siteTags).map(([tag, type]) => [tag.toLowerCase(), type] as const);
  return { native, siteTags: new Map(tags) };
}
