import { join } from "node:path";
import { escapeRegExp, readToml } from "@marquetry/core/kit";
import type { SiteFolder, SiteSettings } from "@marquetry/site-model";
import { OWN_CONFIGURATION, peekAtConfiguration, readSettings } from "@marquetry/source-kit";

/** One item of a configuration's `plugins`. */
export interface PluginEntry {
  use: string;
  options?: Record<string, unknown>;
  /** The configuration's file, and the item's place in its list. */
  configuration: string;
  index: number;
}

const MARK = "marquetry-marks-this-key";

/** Throws if the configuration that names them has errors. */
export function pluginEntriesOf(folder: SiteFolder): PluginEntry[] {
  const quiet = folder.quiet();
  const [ours, marque] = [folder.find(OWN_CONFIGURATION), folder.find("marque.toml")];
  for (const file of [ours, marque]) if (file) folder.named.add(join(folder.bounds.root, file));
  const listed = ours && readSettings(quiet, ours).plugins;
  if (ours && (listed || peekAtConfiguration(folder, ours).source !== "marque"))
    return entriesIn(ours, listed || []);
  if (!marque) return [];
  return entriesIn(marque, readSettings(quiet, marque, { flat: true, lenient: true }).plugins);
}

function entriesIn(configuration: string, listed: SiteSettings["plugins"] = []): PluginEntry[] {
  return listed.map((item, index) => ({
    ...(typeof item === "string" ? { use: item } : item),
    configuration,
    index,
  }));
}

/** Where a key of an entry is written, such as `["options", "speed"]`, or else the nearest thing that is. */
export function placeInEntry(
  folder: SiteFolder,
  entry: PluginEntry,
  keys: string[],
): { line: number; column: number } {
  const text = folder.quiet().readText(entry.configuration) ?? "";
  const paths = [...keys.map((_, cut) => keys.slice(0, keys.length - cut)), ["use"]];
  const offsets = paths.map((path) => offsetOfKey(text, entry, path));
  const offset = offsets.find((found) => found !== undefined) ?? Math.max(0, text.indexOf(entry.use));
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

/** The reader of TOML gives no places inside a list, so each mention of the key is renamed and looked for. */
function offsetOfKey(
  text: string,
  { configuration, index }: PluginEntry,
  path: string[],
): number | undefined {
  const key = path.at(-1) ?? "";
  const mentions = [...text.matchAll(new RegExp(escapeRegExp(key), "g"))].map((match) => match.index);
  return mentions.find((offset) => {
    const { data } = readToml(text.slice(0, offset) + MARK + text.slice(offset + key.length), configuration);
    const steps = ["plugins", index, ...path.slice(0, -1), MARK];
    return steps.reduce<unknown>((value, step) => Object(value)[step], data) !== undefined;
  });
}
