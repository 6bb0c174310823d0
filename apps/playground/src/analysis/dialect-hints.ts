import { type Diagnostic, type Document, walk } from "@marquetry/core";
import { NOTATIONS, type Notation } from "./notations.ts";

const NOT_PROSE = ["code", "inlineCode", "math", "inlineMath", "html"];
const LONGEST_QUOTE = 40;

/** For a text that was read as `auto`: the first use of each notation that only its own dialect reads. */
export function dialectHints(text: string, document: Document): Diagnostic[] {
  if (document.dialect !== "auto") return [];
  const prose = proseOf(text, document);
  return NOTATIONS.flatMap((notation) => {
    const found = notation.pattern.exec(notation.alsoInCode ? text : prose);
    return found ? [hintAt(text, found, notation)] : [];
  });
}

/** The text with front matter, code, math and HTML blanked out, so that every offset stays. */
function proseOf(text: string, { tree }: Document): string {
  let done = tree.children[0]?.position?.start.offset ?? text.length;
  let prose = blank(text.slice(0, done));
  walk(tree, ({ type, position }) => {
    if (!position || position.start.offset < done || !NOT_PROSE.includes(type)) return;
    prose += text.slice(done, position.start.offset);
    done = position.end.offset;
    prose += blank(text.slice(position.start.offset, done));
  });
  return prose + text.slice(done);
}

function blank(text: string): string {
  return text.replace(/[^\n]/g, "\0");
}

function hintAt(text: string, found: RegExpExecArray, { name, dialects }: Notation): Diagnostic {
  const start = found.index + found[0].search(/\S/);
  const [written = ""] = text.slice(start, found.index + found[0].length).split("\n");
  const quote = written.length > LONGEST_QUOTE ? `${written.slice(0, LONGEST_QUOTE)}…` : written;
  const lines = text.slice(0, start).split("\n");
  const choices = new Intl.ListFormat("en", { type: "disjunction" }).format(dialects);
  return {
    id: "dialect-needed",
    severity: "info",
    file: "",
    line: lines.length,
    column: (lines.at(-1)?.length ?? 0) + 1,
    message: `\`${quote}\` looks like ${name}, which auto does not read.`,
    hint: `Choose ${choices} under "Read as".`,
  };
}
