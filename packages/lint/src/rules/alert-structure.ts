import type { Dialect, Document, LintRule } from "@marquetry/core";
import { type Fault, faultOnGitHub, isEmpty } from "../alerts/faults.ts";
import { isStrict, type Quote, quotesOf } from "../alerts/quotes.ts";

/** The quotes that were meant as alerts, and that a strict dialect left plain for this reason. */
function refusedFor(fault: Fault, document: Document, dialect: Dialect): Quote[] {
  if (!isStrict(dialect)) return [];
  return quotesOf(document, dialect).filter((quote) => !quote.isAlert && faultOnGitHub(quote) === fault);
}

export const title: LintRule = {
  id: "alert-title",
  description: "A title, fold sign or other text after the marker, in a dialect that allows none",
  severity: "warning",
  check(document, { dialect, report }) {
    for (const { head, headStart } of refusedFor("title", document, dialect)) {
      report({
        at: headStart,
        end: headStart + head.trimEnd().length,
        message: "GitHub shows a plain quote when anything follows the marker on its line.",
        hint: "Move it to the next line. A title can be a bold first line.",
      });
    }
  },
};

export const nested: LintRule = {
  id: "alert-nested",
  description: "An alert inside a list, quote, alert or HTML element, in a dialect that allows none there",
  severity: "warning",
  check(document, { dialect, report }) {
    for (const { head, headStart } of refusedFor("nested", document, dialect)) {
      report({
        at: headStart,
        end: headStart + head.trimEnd().length,
        message: "GitHub shows a plain quote for an alert inside a list, a quote or an HTML element.",
        hint: "Move it out to the top level of the page.",
      });
    }
  },
};

export const empty: LintRule = {
  id: "alert-empty",
  description: "An alert with neither body nor title",
  severity: "warning",
  check(document, { dialect, report }) {
    const drawn = quotesOf(document, dialect).filter((quote) => quote.isAlert && isEmpty(quote));
    for (const { head, headStart } of [...drawn, ...refusedFor("empty", document, dialect)]) {
      report({
        at: headStart,
        end: headStart + head.trimEnd().length,
        message: "This alert has no body.",
        hint: "Put its text on the next line, after `> `. A blank line ends an alert.",
      });
    }
  },
};

export const fenceUnquoted: LintRule = {
  id: "alert-fence-unquoted",
  description: "A code block that opens in an alert, and whose lines lack `>`",
  severity: "warning",
  check(document, { dialect, report }) {
    for (const { node, isAlert, lines } of quotesOf(document, dialect)) {
      const last = node.children.at(-1);
      if (!isAlert || last?.type !== "code" || !last.position) continue;
      const { start, end } = last.position;
      const fence = /^[\s>]*(`{3,}|~{3,})/.exec(lines.at(start.line)?.text ?? "")?.[1];
      const isClosed =
        end.line > start.line &&
        lines
          .at(end.line)
          ?.text.trimEnd()
          .endsWith(fence ?? "");
      if (!fence || isClosed || !lines.at(end.line + 1)?.text.trim()) continue;
      report({
        at: last,
        message: `The alert ends inside this code block, because line ${end.line + 1} has no \`>\`.`,
        hint: "Put `> ` before every line of the block, its closing fence included.",
      });
    }
  },
};
