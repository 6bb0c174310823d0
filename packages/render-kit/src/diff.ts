/** What a line of a diff does. */
export type Change = "inserted" | "deleted";

/** A `diff` block, with its signs apart from its code. */
export interface Diff {
  /** The code without its signs. */
  code: string;
  /** What to colour it as: `js` for `diff-js`. */
  lang: string | undefined;
  /** What was taken from the start of each line. */
  signs: string[];
  changes: (Change | undefined)[];
}

const DIFF_LANGUAGE = /^(?:diff|patch)(?:-(.+))?$/i;
const PATCH_HEADER = /^(?:@@ -\d|diff --git |--- .*\n\+\+\+ )/m;
const FILE_HEADER = /^(?:---|\+\+\+) /;

/** Reads a `diff` block. A whole patch keeps its signs in the code, since it is copied to be applied. */
export function readDiff(value: string, language: string): Diff | undefined {
  const match = DIFF_LANGUAGE.exec(language);
  if (!match) return undefined;
  const lines = value.split("\n");
  if (PATCH_HEADER.test(value)) {
    const changes = lines.map((line) => (FILE_HEADER.test(line) ? undefined : changeOf(line)));
    return { code: value, lang: "diff", signs: [], changes };
  }
  const sign = lines.every((line) => /^(?:[-+ ]|$)/.test(line)) ? /^[-+ ]/ : /^[-+]/;
  const signs = lines.map((line) => sign.exec(line)?.[0] ?? "");
  const code = lines.map((line) => line.replace(sign, "")).join("\n");
  return { code, lang: match[1], signs, changes: lines.map(changeOf) };
}

function changeOf(line: string): Change | undefined {
  if (line.startsWith("+")) return "inserted";
  return line.startsWith("-") ? "deleted" : undefined;
}
