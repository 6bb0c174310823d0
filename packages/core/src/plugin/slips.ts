import type { Problem } from "../diagnostics/diagnostic.ts";
import { nearest } from "../diagnostics/nearest.ts";
import { isRecord } from "../tree/values.ts";
import type { Plugin } from "./plugin.ts";

const PAGE_PARTS = [
  "plugins",
  "components",
  "drawings",
  "syntaxes",
  "dialects",
  "renderers",
  "transforms",
  "rules",
  "highlighter",
  "overrides",
];
const SITE_PARTS = ["sources", "themes", "assets", "site", "shell"];
const TABLES_OF_FUNCTIONS = new Set(["highlighter", "site", "shell"]);

const MISPLACED_IN_COMPONENT = new Map([
  ["html", "draw.html"],
  ["terminal", "draw.terminal"],
  ["render", "draw.html"],
  ["drawings", "draw"],
]);

/** The keys of an object that are close to a known key which it lacks, each with the key that seems meant. */
export function misspeltKeys(object: object, known: readonly string[]): [key: string, meant: string][] {
  const unused = known.filter((key) => !(key in object));
  return Object.keys(object).flatMap((key) => {
    if (known.includes(key)) return [];
    const misplaced = known.includes("draw") ? MISPLACED_IN_COMPONENT.get(key) : undefined;
    const meant = misplaced ?? nearest(key, unused);
    return meant ? [[key, meant]] : [];
  });
}

/** A plugin may have keys of its own, and this can only guess. So a slip is a note, and nothing throws. */
export function slipsIn(plugin: Plugin): Problem[] {
  const parts = misspeltKeys(plugin, [...PAGE_PARTS, ...SITE_PARTS]).filter(([key, meant]) =>
    mayBePart(Reflect.get(plugin, key), meant),
  );
  const inComponents = [...(plugin.components ?? [])].flatMap((component, index) =>
    misspeltKeys(component, ["name", "props", "draw"]).map(([key, meant]) => [
      `components[${index}].${key}`,
      meant,
    ]),
  );
  return [...parts, ...inComponents].map(([key, meant]) => ({
    id: "plugin-key-unknown",
    severity: "info",
    message: `\`${key}\` means nothing in the plugin "${plugin.name}".`,
    hint: `Did you mean \`${meant}\`?`,
  }));
}

/** Tells `rule: [{ … }]` from a plugin's own `files: ["a.md"]` or `title: "Mine"`. */
function mayBePart(value: unknown, part: string): boolean {
  const items = [value].flat();
  if (part === "overrides") return items.some((item) => typeof item === "string");
  if (!TABLES_OF_FUNCTIONS.has(part)) return items.some(isRecord);
  return isRecord(value) && Object.values(value).some((inner) => typeof inner === "function");
}
