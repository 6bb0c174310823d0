import { dataOf } from "@marquetry/source-kit";
import type { Options } from "../plan/options.ts";
import { googleSections } from "./google.ts";
import { numpySections } from "./numpy.ts";
import { fencedLines, type Section } from "./sections.ts";
import { sphinxSections } from "./sphinx.ts";

function styleOf(docstring: string): string {
  if (/^:(?:param|arg|key|type|[ic]?var|returns?|rtype|raises?)\b[^:\n]*:/m.test(docstring)) return "sphinx";
  return /^(?:Parameters|Returns|Yields|Raises|Attributes|Examples|Notes)\n-{3,}$/m.test(docstring)
    ? "numpy"
    : "google";
}

export function sectionsOf(
  docstring: string | undefined,
  options: Options,
  isMergedInitializer = false,
): Section[] {
  if (!docstring) return [];
  const style = options.docstring_style === "auto" ? styleOf(docstring) : options.docstring_style;
  const given = options.docstring_options;
  const settings = { ...given, ...dataOf(dataOf(given.per_style_options)[style ?? ""]) };
  const text =
    isMergedInitializer && settings.ignore_init_summary ? docstring.replace(/^.*\n*/, "") : docstring;
  if (style === "google") return googleSections(text, settings);
  if (style === "numpy") return numpySections(text);
  return style === "sphinx" ? sphinxSections(text) : [{ kind: "text", text }];
}

/** Puts each `>>>` session in a fence, where Markdown would read it as a quotation. */
export function withFencedSessions(text: string): string {
  const lines = text.split("\n");
  const fenced = fencedLines(lines);
  let inSession = false;
  const marked = [...lines, ""].map((line, row) => {
    const starts = !inSession && !fenced[row] && line.startsWith(">>>");
    const ends = inSession && line === "";
    inSession = starts || (inSession && !ends);
    if (ends) return "````\n";
    const shown = inSession ? line.replace(/\s*# doctest:.*|^<BLANKLINE>$/, "") : line;
    return starts ? `\n\`\`\`\`pycon\n${shown}` : shown;
  });
  return marked.join("\n");
}
