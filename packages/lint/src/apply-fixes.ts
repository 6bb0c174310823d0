import type { TextEdit } from "@marquetry/core";
import type { Finding } from "./finding.ts";

/** Makes each fix that touches no earlier one. Check the result again for those that had to wait. */
export function applyFixes(source: string, findings: readonly Finding[]): { text: string; fixed: number } {
  const fixes = findings
    .flatMap(({ fix }) => (fix?.length ? [fix.toSorted(byStart)] : []))
    .filter((edits) => fits(edits, source))
    .sort((a, b) => byStart(a[0] as TextEdit, b[0] as TextEdit));

  const lineEnd = /\r\n?|\n/.exec(source)?.[0] ?? "\n";
  let text = "";
  let copied = 0;
  let fixed = 0;
  for (const edits of fixes) {
    if (fixed > 0 && edits.some(({ start }) => start <= copied)) continue;
    for (const edit of edits) {
      text += source.slice(copied, edit.start) + edit.text.replace(/\r?\n/g, lineEnd);
      copied = edit.end;
    }
    fixed++;
  }
  return { text: text + source.slice(copied), fixed };
}

function byStart(a: TextEdit, b: TextEdit): number {
  return a.start - b.start;
}

function fits(edits: TextEdit[], source: string): boolean {
  return edits.every(
    ({ start, end }, index) => (edits[index - 1]?.end ?? 0) <= start && start <= end && end <= source.length,
  );
}
