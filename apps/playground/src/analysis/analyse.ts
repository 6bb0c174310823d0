import { createMarquetry, type Diagnostic, type Document } from "@marquetry/core";
import { lint } from "@marquetry/lint";
import { preset } from "@marquetry/preset";
import { spansOfTokens, spansOfTree } from "./colours.ts";
import { dialectHints } from "./dialect-hints.ts";
import { explainIncludes } from "./includes.ts";
import type { Analysis, ColouredText, State } from "./messages.ts";
import { outlineOfTree } from "./tree-outline.ts";

type Drawn = Pick<Analysis, "output" | "diagnostics">;

const AS_ON_A_SITE = { headingIds: true, highlight: true, codeFrames: true };
const marquetry = createMarquetry([preset()]);

export function analyse(state: State): Analysis {
  const document = parse(state.text, state.dialect);
  // Drawn for every view, so that the list of problems does not change with the view.
  const page = marquetry.render(document, "html", AS_ON_A_SITE);
  const { output, diagnostics } = drawView(state, document, page.output);
  const found = [...document.diagnostics, ...lint(marquetry, document), ...page.diagnostics, ...diagnostics];
  return {
    dialect: document.dialect ?? state.dialect,
    sourceSpans: colour(state.text, document).spans,
    output,
    diagnostics: inReadingOrder([...explainIncludes(found), ...dialectHints(state.text, document)]),
  };
}

function parse(text: string, dialect: string, transforms = true): Document {
  // As a default, `auto` gives way to front matter and a guide's shape, as it does on the command line.
  const choice = dialect === "auto" ? undefined : dialect;
  return marquetry.parse(text, { dialect: choice, safe: true, inlinePositions: true, transforms });
}

function drawView(state: State, document: Document, page: string): Drawn {
  switch (state.view) {
    case "page":
      return { output: { text: page, spans: [] }, diagnostics: [] };
    case "tree":
      return { output: outlineOfTree(document), diagnostics: [] };
    case "html":
      return { output: highlight(marquetry.render(document, "html").output, "html"), diagnostics: [] };
    case "convert":
      return convert(state);
  }
}

function convert({ text, dialect, target }: State): Drawn {
  const asWritten = parse(text, dialect, false);
  const { output, diagnostics } = marquetry.render(asWritten, "markdown", { dialect: target });
  return { output: colour(output, parse(output, target, false)), diagnostics };
}

function colour(text: string, document: Document): ColouredText {
  // The positions in a tree that was read from JSON are those of some other text.
  return document.dialect === "json" ? highlight(text, "json") : { text, spans: spansOfTree(document) };
}

function highlight(text: string, language: string): ColouredText {
  return { text, spans: spansOfTokens(marquetry.registry.highlighter?.highlight(text, language) ?? []) };
}

function inReadingOrder(diagnostics: Diagnostic[]): Diagnostic[] {
  const once = new Map(diagnostics.map((one) => [`${one.line}:${one.column}:${one.message}`, one]));
  return [...once.values()].sort((a, b) => a.line - b.line || a.column - b.column);
}
