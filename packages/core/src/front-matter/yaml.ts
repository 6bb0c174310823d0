import type { Document } from "yaml";
import { type Diagnostic, diagnose } from "../diagnostics/diagnostic.ts";
import { hintForPasted } from "../text/pasted.ts";
import type { Props } from "../tree/nodes.ts";
import { aliasFault } from "./aliases.ts";
import { depthFault } from "./depth.ts";
import libraries from "./libraries.cts";
import { type Settings, settingsOf } from "./settings.ts";

const PAIR = /^([\p{L}\p{N}_$][\p{L}\p{N}_.$ -]*):(?:[ \t]+(.*))?$/u;
/** Flat front matter is split at the first colon, with or without a space after it. */
const FLAT_PAIR = /^([\p{L}\p{N}_$][\p{L}\p{N}_.$ -]*):[ \t]*(.*)$/u;
/** A value that YAML would read as this very string. */
const PLAIN_STRING = /^(?!(?:true|false|null)$)\p{L}(?:[^:#]|:(?![ \t]|$))*$/iu;
const QUOTED_STRING = /^(?:"[^"\\]*"|'[^']*')$/;
const MAY_HOLD_NUMBER = /[:,[-]\s*[+.]?\d/;
const SHOWN_KEY = /(?:title|label)$|^(?:description|tagline|text|tags|aliases)$/i;

interface Pair {
  key: string;
  value: string;
  row: number;
}

/** Reads YAML settings that start at `firstLine` of a file. With `flat`, each line is one key and one plain value. */
export function readYaml(text: string, file: string | undefined, firstLine: number, flat: boolean): Settings {
  const rows = text.split(/\r\n?|\n/);
  const pairs = rows.flatMap((line, row): Pair[] => {
    const [, key, value = ""] = (flat ? FLAT_PAIR : PAIR).exec(line.trimEnd()) ?? [];
    return key === undefined ? [] : [{ key: key.trimEnd(), value, row }];
  });
  const lines = pairs.map(({ key, row }): [string, number] => [key, firstLine + row]);
  const asWritten = pairs.map(({ key, value }): [string, string] => [key, value]);
  if (flat) return settingsOf(asWritten, lines, []);

  // Most front matter is a few plain strings, which are not worth loading a YAML parser for.
  const onlyPairs = pairs.length === rows.filter((line) => line.trim() !== "").length;
  if (onlyPairs && pairs.every(({ value }) => PLAIN_STRING.test(value) || QUOTED_STRING.test(value))) {
    return settingsOf(asWritten.map(unquote), lines, []);
  }

  const diagnostics: Diagnostic[] = [];
  let parsed = parse(rows);
  if ("reason" in parsed) {
    for (const pair of pairs.filter(needsQuotes)) {
      rows[pair.row] = `${pair.key}: ${JSON.stringify(pair.value)}`;
      const problem = {
        id: "frontmatter-unquoted",
        message: `The value of "${pair.key}" is not valid YAML, so it was read as plain text.`,
        hint: `Put it in quotes: ${rows[pair.row]}`,
      };
      diagnostics.push(diagnose(problem, file, { line: firstLine + pair.row, column: pair.key.length + 3 }));
    }
    parsed = parse(rows.map((row) => row.replace(/^\t+/, (tabs) => "  ".repeat(tabs.length))));
  }
  if ("entries" in parsed) {
    const tooDeep = depthFault(Object.fromEntries(parsed.entries), file, firstLine);
    return tooDeep ? settingsOf([], lines, [tooDeep]) : settingsOf(parsed.entries, lines, diagnostics);
  }

  const problem = {
    id: "frontmatter-invalid",
    severity: "error",
    message: `The front matter is not valid YAML: ${parsed.reason}. Only its plain lines were read.`,
    hint: hintForPasted(text, firstLine) ?? "Check the indentation, and quote values that hold punctuation.",
  } as const;
  diagnostics.push(diagnose(problem, file, { line: firstLine + parsed.row, column: 1 }));
  return settingsOf(asWritten.filter(([, value]) => value !== "").map(unquote), lines, diagnostics);
}

function unquote([key, value]: [string, string]): [string, string] {
  return [key, QUOTED_STRING.test(value) ? value.slice(1, -1) : value];
}

function needsQuotes({ key, value }: Pair): boolean {
  const mayContinue = /^(?:\[[^\]]*|\{[^}]*|"[^"]*|'[^']*)$/.test(value);
  const usesAlias = /^[&[{].*\*\w|^\*[\w-]+$/.test(value);
  return !mayContinue && !usesAlias && "reason" in parse([`${key}: ${value}`]);
}

function parse(rows: string[]): { entries: [string, unknown][] } | { reason: string; row: number } {
  const text = rows.join("\n");
  const faultAt = (reason: string, offset = 0) => ({
    reason,
    row: text.slice(0, offset).split("\n").length - 1,
  });
  try {
    const options = { uniqueKeys: false, merge: true, prettyErrors: false, logLevel: "error" } as const;
    const document = libraries.yaml().parseDocument(text, options);
    if (document.errors[0]) throw document.errors[0];
    const fault = aliasFault(document);
    if (fault) return faultAt(fault.reason, fault.offset);
    if (MAY_HOLD_NUMBER.test(text)) keepNumbersInText(document);
    const value: unknown = document.toJS({ maxAliasCount: -1 });
    if (typeof value !== "object" || Array.isArray(value)) return { reason: "it has no keys", row: 0 };
    return { entries: Object.entries(value ?? {}) };
  } catch (error) {
    const { message, pos } = error as Error & { pos?: [number, number] };
    return faultAt(message.split("\n")[0] ?? "", pos?.[0]);
  }
}

/** `title: 1.10` is no number. One that would lose its spelling stays text where readers see it. */
function keepNumbersInText(document: Document): void {
  const { visit, isScalar, isSeq } = libraries.yaml();
  visit(document, {
    Pair(_, { key, value }) {
      if (!isScalar(key) || !SHOWN_KEY.test(String(key.value))) return;
      for (const item of isSeq(value) ? value.items : [value]) {
        if (isScalar(item) && typeof item.value === "number" && item.source !== String(item.value))
          item.value = item.source;
      }
    },
  });
}

/** Keys and values as YAML, ending in a line end. */
export function writeYaml(data: Props): string {
  return libraries.yaml().stringify(data, { lineWidth: 0 });
}
