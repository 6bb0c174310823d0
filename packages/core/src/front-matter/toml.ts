import { type Diagnostic, diagnose } from "../diagnostics/diagnostic.ts";
import { hintForPasted } from "../text/pasted.ts";
import { depthFault } from "./depth.ts";
import libraries from "./libraries.cts";
import { type Settings, settingsOf } from "./settings.ts";

const TABLE = /^\[\[?([^[\]]+)\]\]?\s*(?:#.*)?$/;
const PAIR = /^("[^"]*"|[\w.-]+)\s*=(.*)$/;
const LITERAL = /^(?:true|false|-?(?:0|[1-9]\d*)(?:\.\d+)?)$/i;
/** Each repair parses the text again, so there is a bound. */
const MOST_REPAIRS = 50;

/** Reads TOML, and Marque's looser form: unquoted strings, and the last of two equal keys. */
export function readToml(text: string, file?: string, firstLine = 1): Settings {
  const rows = text.replace(/^\uFEFF/, "").split(/\r\n?|\n/);
  const lines = keyLines(rows, firstLine);
  const diagnostics: Diagnostic[] = [];
  let loosened = false;

  for (let repairs = 0; repairs < MOST_REPAIRS; repairs++) {
    try {
      const data = libraries.toml().parse(rows.join("\n"));
      const tooDeep = depthFault(data, file, firstLine);
      if (tooDeep) return settingsOf([], lines, [...diagnostics, tooDeep]);
      return settingsOf(Object.entries(data), lines, diagnostics);
    } catch (error) {
      if (!loosened) {
        loosened = true;
        loosen(rows);
        continue;
      }
      const { line = 1, column = 1, message } = error as Error & { line?: number; column?: number };
      const reason = message.split("\n")[0]?.replace(/^Invalid TOML document: /, "");
      const problem = {
        id: "toml-invalid",
        severity: "error",
        message: `This line cannot be read as TOML: ${reason}.`,
        hint:
          hintForPasted(text, firstLine) ??
          'Write one `key = "value"` to a line, and close every quote and bracket.',
      } as const;
      diagnostics.push(diagnose(problem, file, { line: firstLine + line - 1, column }));
      if (!rows[line - 1]?.trim()) break;
      rows[line - 1] = "";
    }
  }
  return settingsOf([], lines, diagnostics);
}

interface Pair {
  row: number;
  key: string;
  /** With the table's name before it. */
  path: string;
  value: string | undefined;
}

/** Every table header and `key = value` row outside multi-line strings. */
function* pairsOf(rows: string[]): Generator<Pair> {
  let table = "";
  let inString = false;
  for (const [row, text] of rows.entries()) {
    const wasInString = inString;
    if (text.split(/"""|'''/).length % 2 === 0) inString = !inString;
    if (wasInString) continue;
    const header = TABLE.exec(text.trim())?.[1]?.trim();
    if (header) {
      table = `${header}.`;
      yield { row, key: header, path: header, value: undefined };
    }
    const [, key, value] = PAIR.exec(text.trim()) ?? [];
    if (key !== undefined) yield { row, key, path: table + key.replaceAll('"', ""), value: value?.trim() };
  }
}

function keyLines(rows: string[], firstLine: number): [string, number][] {
  return [...pairsOf(rows)].map(({ path, row }) => [path, firstLine + row]);
}

function loosen(rows: string[]): void {
  const seen = new Map<string, number>();
  for (const { row, key, path, value } of [...pairsOf(rows)]) {
    if (value === undefined) {
      seen.clear();
      continue;
    }
    const earlier = seen.get(path);
    if (earlier !== undefined) rows[earlier] = "";
    seen.set(path, row);
    if (/^["'[{]/.test(value)) continue;
    const bare = value.split("#", 1)[0]?.trim() ?? "";
    rows[row] =
      bare === "" ? "" : `${key} = ${LITERAL.test(bare) ? bare.toLowerCase() : JSON.stringify(bare)}`;
  }
  for (const [row, text] of rows.entries()) {
    if (/^\s*<!--.*-->\s*$/.test(text)) rows[row] = "";
  }
}
