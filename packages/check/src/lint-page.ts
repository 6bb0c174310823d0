import type { Document } from "@marquetry/core";
import { hasErrors } from "@marquetry/core/kit";
import type { PageReader } from "@marquetry/engine";
import { encodeLike } from "@marquetry/file-kit";
import { applyFixes, type Finding, lint } from "@marquetry/lint";

/** Two plugins' fixes may undo each other for ever. */
const MOST_ROUNDS = 10;

export interface LintRequest {
  /** Also report what would not work in this dialect. */
  for?: string;
  /** Fix what has one safe answer, in place. */
  fix?: boolean;
}

export interface LintedPage {
  /** What is left. One keeps its `fix` only if `--fix` would make it. */
  findings: Finding[];
  /** The page as it is to be saved. */
  bytes: Uint8Array;
  fixed: number;
}

/** Runs the rules on one page and, if asked, makes their fixes in memory. */
export function lintPage(
  reader: PageReader,
  file: string,
  bytes: Uint8Array,
  request: LintRequest,
): LintedPage {
  const options = { for: request.for, rules: reader.rules, readFile: reader.readFile };
  const findingsOf = (document: Document) => lint(reader.marquetry, document, options);

  let document = reader.parse(bytes, file);
  let page: LintedPage = { findings: findingsOf(document), bytes, fixed: 0 };
  if (hasErrors(document.diagnostics)) return withoutFixes(page);
  if (!request.fix) return page;

  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { text, fixed } = applyFixes(document.source ?? "", page.findings);
    if (fixed === 0 || text === document.source) break;
    const { bytes: edited, diagnostics: encodingFaults } = encodeLike(text, bytes, file);
    if (encodingFaults.length > 0) break;
    document = reader.parse(edited, file);
    if (hasErrors(document.diagnostics)) break;
    page = { findings: findingsOf(document), bytes: edited, fixed: page.fixed + fixed };
  }
  return withoutFixes(page);
}

function withoutFixes(page: LintedPage): LintedPage {
  return { ...page, findings: page.findings.map(({ fix: _fix, ...finding }) => finding) };
}
