import type { Block, Dialect, Document, LintRule, TextEdit } from "@marquetry/core";
import { GITHUB_KINDS } from "@marquetry/core/kit";
import { type Quote, quotesOf } from "../alerts/quotes.ts";
import type { Line } from "../lines.ts";

/** Alerts in GitHub's form. A tool whose alerts have titles, such as Obsidian, has habits of its own. */
function portableAlerts(document: Document, dialect: Dialect): Quote[] {
  const style = dialect.syntaxes.alerts?.write as { titles?: boolean } | undefined;
  if (style?.titles) return [];
  return quotesOf(document, dialect).filter(
    ({ isAlert, marker }) =>
      isAlert && marker?.rest === "" && GITHUB_KINDS.includes(marker.kind.toLowerCase()),
  );
}

interface BodyLine extends Line {
  number: number;
  /** The length of the text up to and with the alert's own `>`. Undefined if the line has none. */
  prefix: number | undefined;
}

function bodyLines({ position, depth, lines }: Quote): BodyLine[] {
  const prefix = new RegExp(`^(?:[ \\t]*>){${depth}}`);
  return lines.all.slice(position.start.line, position.end.line).map((line, index) => ({
    ...line,
    number: position.start.line + 1 + index,
    prefix: prefix.exec(line.text)?.[0].length,
  }));
}

export const markerCase: LintRule = {
  id: "alert-marker-case",
  description: "A marker that is not in upper case",
  severity: "info",
  fixable: true,
  check(document, { dialect, report }) {
    for (const { marker, head, headStart } of portableAlerts(document, dialect)) {
      const text = marker?.kind.toUpperCase() ?? "";
      if (text === marker?.kind) continue;
      const start = headStart + "[!".length;
      report({
        at: headStart,
        end: headStart + head.trimEnd().length,
        message: "Some renderers know an alert's marker only in upper case.",
        hint: `Write \`[!${text}]\`.`,
        fix: [{ start, end: start + text.length, text }],
      });
    }
  },
};

export const spacing: LintRule = {
  id: "alert-spacing",
  description: "Not exactly one space after an alert's `>`",
  severity: "info",
  fixable: true,
  check(document, { dialect, report }) {
    for (const quote of portableAlerts(document, dialect)) {
      const fix = spacingEdits(quote, document.source ?? "");
      if (!fix[0]) continue;
      const message = "Some renderers need exactly one space after each `>` of an alert.";
      report({ at: fix[0].start, message, hint: "Write `> ` and then the text.", fix });
    }
  },
};

function spacingEdits(quote: Quote, source: string): TextEdit[] {
  const afterSign = source.lastIndexOf(">", quote.headStart) + 1;
  const gaps = [{ start: afterSign, end: quote.headStart }];
  // Anywhere but at the start of a paragraph, further spaces are indentation and mean something.
  const paragraphs = new Set(
    quote.node.children
      .filter(({ type }) => type === "paragraph")
      .map(({ position }) => position?.start.line),
  );
  for (const { text, start, number, prefix } of bodyLines(quote)) {
    if (prefix === undefined) continue;
    const width = text.slice(prefix).search(/[^ \t]/);
    if (width === 0 || (width > 0 && paragraphs.has(number)))
      gaps.push({ start: start + prefix, end: start + prefix + width });
  }
  return gaps
    .filter(({ start, end }) => source.slice(start, end) !== " ")
    .map((gap) => ({ ...gap, text: " " }));
}

export const lineUnquoted: LintRule = {
  id: "alert-line-unquoted",
  description: "A line of an alert without `>`",
  severity: "info",
  fixable: true,
  check(document, { dialect, report }) {
    for (const quote of portableAlerts(document, dialect)) {
      const first = quote.lines.at(quote.position.start.line)?.text ?? "";
      const lead = first.slice(0, quote.position.start.column - 1).replace(/[^>\t]/g, " ");
      for (const { text, start, prefix } of bodyLines(quote)) {
        if (prefix !== undefined || text.trim() === "") continue;
        const had = text.search(/[^\s>]|$/);
        // With a `>`, such a line would underline a heading, or lose the indentation that keeps it text.
        const isSafe = /^[\s>]*\p{L}/u.test(text) || (had < 4 && !/^[\s>=|:-]+$/.test(text));
        report({
          at: start,
          end: start + text.length,
          message: "This line belongs to the alert above, but some renderers need its `>`.",
          hint: "Put `> ` before it, or a blank line above it to end the alert.",
          fix: isSafe ? [{ start, end: start + had, text: `${lead}> ` }] : undefined,
        });
      }
    }
  },
};

export const markerGap: LintRule = {
  id: "alert-marker-gap",
  description: "An empty `>` line after the marker",
  severity: "info",
  fixable: true,
  check(document, { dialect, report }) {
    for (const { node, position, lines } of portableAlerts(document, dialect)) {
      const [first] = node.children;
      const gap = lines.at(position.start.line + 1);
      const body = first?.position && lines.at(first.position.start.line);
      if (!first || !gap || !body || body === gap || !mayFollowMarker(first, body.text)) continue;
      report({
        at: gap.start,
        message: "Some renderers need an alert's body on the line after its marker.",
        hint: "Remove the empty line. If it keeps a formatter from joining the lines, switch this rule off.",
        fix: [{ start: gap.start, end: body.start, text: "" }],
      });
    }
  },
};

/** To GitHub the marker is a paragraph, which not every block can interrupt. */
function mayFollowMarker(block: Block, line: string): boolean {
  return block.type === "paragraph" || /^[\s>]*(?:```|~~~|#{1,6} |(?:[-+*]|1[.)]) +\w)/.test(line);
}
