import { readToml } from "@marquetry/core/kit";
import type { SiteFolder } from "@marquetry/site-model";

/** The configuration of a native site. Beside another tool's, it is an overlay. */
export const OWN_CONFIGURATION = "marquetry.toml";

/** Beside `marquetry.toml`, these show that the folder is laid out as a native site. */
const NATIVE_LAYOUT = ["pages", "navigation.mq", "summary.mq", "summary.md"];

/** A first reading of a `marquetry.toml`, to learn whose folder it is. `readSettings` reports its faults. */
export function peekAtConfiguration(folder: SiteFolder, file: string): { source?: string; dialect?: string } {
  const text = folder.quiet().readText(file, () => folder.readNamed(file)) ?? "";
  const values = new Map(
    Object.entries(readToml(text).data).map(([key, value]) => [key.toLowerCase(), value]),
  );
  const wordOf = (key: string): string | undefined => {
    const value = values.get(key);
    return typeof value === "string" ? value.trim().toLowerCase() || undefined : undefined;
  };
  return { source: wordOf("source"), dialect: wordOf("dialect") };
}

/** Whether a folder has `pages/` or a navigation file of ours. */
export function hasNativeLayout(folder: SiteFolder): boolean {
  return NATIVE_LAYOUT.some((name) => folder.find(name));
}
