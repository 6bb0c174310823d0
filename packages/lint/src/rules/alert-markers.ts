import { type LintRule, type Paragraph, textOf, walk } from "@marquetry/core";
import { CALLOUT_NAMES, GITHUB_KINDS, nearest } from "@marquetry/core/kit";
import { faultOnGitHub, isDoubled } from "../alerts/faults.ts";
import { isAlert, isStrict, type Quote, quotesOf } from "../alerts/quotes.ts";
import { Lines } from "../lines.ts";

/** `[NOTE]`, `![NOTE]`, `[! NOTE]`, `[NOTE!]`, `[!NOTE`, `[!NOTE]:` and `!NOTE`, alone on the line. */
const NEAR_MARKER = /^(?=.*[[!])(?:!?\[{1,2}\s*(?:!+\s*)?|!\s*)([a-z]+)\s*(?:!?\]{1,2}:?)?$/i;

export const markerMalformed: LintRule = {
  id: "alert-marker-malformed",
  description: "A marker that is misspelled, such as `[NOTE]` or `![NOTE]`, or of a kind that GitHub lacks",
  severity: "warning",
  fixable: true,
  check(document, { dialect, report }) {
    for (const quote of quotesOf(document, dialect)) {
      if (quote.isAlert) continue;
      const { head, headStart, marker } = quote;
      const kind = NEAR_MARKER.exec(head)?.[1]?.toLowerCase() ?? "";
      const isKnown = isStrict(dialect) ? GITHUB_KINDS.includes(kind) : CALLOUT_NAMES.has(kind);
      if (!marker && isKnown && startsWithText(quote)) {
        const text = `[!${kind.toUpperCase()}]`;
        report({
          at: headStart,
          end: headStart + head.trimEnd().length,
          message: `\`${head}\` is not an alert's marker, so this is a plain quote.`,
          hint: `Write \`${text}\`.`,
          fix: [{ start: headStart, end: headStart + head.length, text }],
        });
      } else if (marker && isStrict(dialect) && faultOnGitHub(quote) === "kind") {
        // Lenient readers report an unknown kind themselves.
        const guess = nearest(marker.kind.toLowerCase(), GITHUB_KINDS);
        report({
          at: headStart,
          end: headStart + head.trimEnd().length,
          message: `GitHub has no alert kind "${marker.kind}", so this is a plain quote.`,
          hint: guess
            ? `Did you mean [!${guess.toUpperCase()}]?`
            : `Choose from: ${GITHUB_KINDS.join(", ").toUpperCase()}.`,
        });
      }
    }
  },
};

/** `[NOTE]` is a link, and `![NOTE]` an image, if the page defines it. */
function startsWithText({ node }: Quote): boolean {
  const [first] = node.children;
  return first?.type === "paragraph" && first.children[0]?.type === "text";
}

export const markerDoubled: LintRule = {
  id: "alert-marker-doubled",
  description: "Two markers on an alert's first line",
  severity: "warning",
  fixable: true,
  check(document, { dialect, report }) {
    for (const quote of quotesOf(document, dialect).filter(isDoubled)) {
      const { head, headStart, marker } = quote;
      const first = `[!${marker?.kind}]`;
      const isRepeat = marker?.rest.toLowerCase() === first.toLowerCase();
      report({
        at: headStart,
        end: headStart + head.trimEnd().length,
        message: "This alert has two markers.",
        hint: "Keep one. For two alerts, put a blank line between them.",
        fix: isRepeat ? [{ start: headStart, end: headStart + head.length, text: first }] : undefined,
      });
    }
  },
};

const LONE_MARKER = /^([\s>]*)(\[!([a-z]+)\])(?:\s|\\?$)/i;

export const markerMisplaced: LintRule = {
  id: "alert-marker-misplaced",
  description: "A marker that is not on the first line of a quote, as when only `>` parts two alerts",
  severity: "warning",
  check(document, { dialect, report }) {
    if (!dialect.syntaxes.alerts || !document.source?.includes("[!")) return;
    const lines = new Lines(document.source);
    const heads = new Set(quotesOf(document, dialect).map(({ position }) => position.start.line));
    walk(document.tree, (node, parent, file) => {
      if (file !== undefined) return "skip";
      if (node.type !== "paragraph" || !parent) return undefined;
      const isQuoted = parent.type === "blockquote" || isAlert(parent);
      for (const offset of markersIn(node, lines, heads)) {
        report({
          at: offset,
          message: "This marker is shown as text, because it is not on the first line of a quote.",
          hint: isQuoted
            ? "To start an alert here, put a blank line without `>` above it."
            : "Put `> ` before it, and before each line of its body.",
        });
      }
      return "skip";
    });
  },
};

function* markersIn(paragraph: Paragraph, lines: Lines, heads: Set<number>): Generator<number> {
  const { position, children } = paragraph;
  if (!position) return;
  const prose = children
    .filter(({ type }) => type === "text")
    .map(textOf)
    .join(" ");
  for (let number = position.start.line; number <= position.end.line; number++) {
    const line = lines.at(number);
    const [, prefix = "", marker = "", kind = ""] = LONE_MARKER.exec(line?.text ?? "") ?? [];
    if (line && !heads.has(number) && CALLOUT_NAMES.has(kind.toLowerCase()) && prose.includes(marker))
      yield line.start + prefix.length;
  }
}
