import { createMarquetry, type Diagnostic, type Marquetry, type Severity, walk } from "@marquetry/core";
import { Lines } from "./lines.ts";

/** By a diagnostic's id: `off`, or the severity that it is to have. */
export type RuleLevels = Record<string, "off" | Severity>;

export interface SwitchOptions {
  /** The text of the file that the diagnostics are about. */
  source: string | undefined;
  rules?: RuleLevels;
}

interface Switch {
  action: string;
  /** None means all. */
  ids: string[];
  firstLine: number;
  lastLine: number;
}

const COMMENT =
  /(?:<!--|\{\s*\/\*)\s*marquetry-(disable-next-line|disable|enable)(?=\s|-->|\*\/)([^<>{}]*?)(?:-->|\*\/\s*\})/g;

let plainReader: Marquetry | undefined;

/** Drops or re-levels one file's diagnostics, as the configuration and the comments in that file ask. */
export function applySwitches<Entry extends Diagnostic>(
  diagnostics: readonly Entry[],
  { source, rules = {} }: SwitchOptions,
): Entry[] {
  const switches = diagnostics.length > 0 && source?.includes("marquetry-") ? readSwitches(source) : [];
  return diagnostics.flatMap((diagnostic) => {
    const level = Object.hasOwn(rules, diagnostic.id) ? rules[diagnostic.id] : undefined;
    if (level === "off" || isDisabled(diagnostic, switches)) return [];
    return level ? { ...diagnostic, severity: level } : diagnostic;
  });
}

function isDisabled({ id, line }: Diagnostic, switches: Switch[]): boolean {
  let disabled = false;
  for (const { action, ids, firstLine, lastLine } of switches) {
    if (firstLine > line || (ids.length > 0 && !ids.includes(id))) continue;
    if (action !== "disable-next-line") disabled = action === "disable";
    else if (line > firstLine && line <= lastLine) return true;
  }
  return disabled;
}

function readSwitches(source: string): Switch[] {
  const lines = new Lines(source);
  const code = codeRanges(source);
  return [...source.matchAll(COMMENT)]
    .filter(({ index }) => source[index - 1] !== "\\")
    .filter(({ index }) => !code.some(([start, end]) => start <= index && index < end))
    .map(({ 0: comment, 1: action = "", 2: words = "", index }) => {
      // Formatters put a blank line after a comment, so the next line is the next one with text.
      let lastLine = lines.point(index + comment.length).line + 1;
      while (/^[\s>]*$/.test(lines.at(lastLine)?.text ?? "end")) lastLine++;
      const [list = ""] = words.split(/\s--\s/);
      return {
        action,
        ids: list.split(/[\s,]+/).filter(Boolean),
        firstLine: lines.point(index).line,
        lastLine,
      };
    });
}

/** Fences and code spans. An indented comment counts, since many dialects indent a component's body. */
function codeRanges(source: string): [start: number, end: number][] {
  plainReader ??= createMarquetry();
  const markdown = { frontMatter: true, indentedCode: false };
  const dialect = { name: "switches", description: "Only finds code", markdown, syntaxes: {} };
  // Without tags, a fence right below `<Tab>` is not swallowed by a block of raw HTML.
  const text = source.replace(/<(?=\/?[a-z])/gi, "x");
  const ranges: [number, number][] = [];
  walk(plainReader.parse(text, { dialect, inlinePositions: true }).tree, ({ type, position }) => {
    if (position && (type === "code" || type === "inlineCode"))
      ranges.push([position.start.offset, position.end.offset]);
  });
  return ranges;
}
