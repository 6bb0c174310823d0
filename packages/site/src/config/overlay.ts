import { readFileSync } from "node:fs";
import { decode, readToml } from "@marquetry/core/internal";

/** What `source` may be. `markdown` is a folder of no tool. */
export const SOURCE_NAMES: string[] = [
  "marquetry",
  "markdown",
  "marque",
  "juicer",
  "mkdocs",
  "vitepress",
  "mdbook",
  "docusaurus",
  "starlight",
  "mintlify",
  "obsidian",
];

/** The keys of `marquetry.toml` that count in a folder that is not native. */
export const OVERLAY_KEYS: string[] = ["source", "dialect"];

export interface OverlayKeys {
  /** One of `SOURCE_NAMES`. */
  source?: string;
  dialect?: string;
  hasOtherKeys: boolean;
}

/** A first look at a `marquetry.toml`, to learn whose folder it is. `readSettings` reports its faults. */
export function peekAtOverlay(path: string): OverlayKeys {
  const entries = Object.entries(readToml(textOf(path)).data);
  const values = new Map(entries.map(([key, value]) => [key.toLowerCase(), value]));
  const wordOf = (key: string): string | undefined => {
    const value = values.get(key);
    return typeof value === "string" ? value.trim().toLowerCase() || undefined : undefined;
  };
  return {
    source: SOURCE_NAMES.find((name) => name === wordOf("source")),
    dialect: wordOf("dialect"),
    hasOtherKeys: [...values.keys()].some((key) => !OVERLAY_KEYS.includes(key)),
  };
}

/** Empty for a file that cannot be read. */
export function textOf(path: string): string {
  try {
    return decode(readFileSync(path)).text ?? "";
  } catch {
    return "";
  }
}
