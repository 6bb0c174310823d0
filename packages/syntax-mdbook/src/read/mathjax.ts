import type { BlockRule, InlineRule } from "@marquetry/core";

// MathJax sees the page after Markdown has, so its delimiters and a formula's punctuation are escaped.

const OPEN_DISPLAY = "\\\\[";
const CLOSE_DISPLAY = "\\\\]";
const FORMULA = /\\\\\((.{1,2000}?)\\\\\)|\\\\\[(.{1,2000}?)\\\\\]/sy;

const formulaOf = (written: string): string => written.replace(/\\([!-/:-@[-`{-~])/g, "$1").trim();

export const displayFormula: BlockRule = {
  triggers: "\\",
  open(line, context) {
    if (!line.text.startsWith(OPEN_DISPLAY)) return undefined;
    let last = line.text;
    for (let distance = 1; !last.includes(CLOSE_DISPLAY); distance++) {
      last = context.peek(distance)?.text ?? "";
      if (last === "" || last.startsWith(OPEN_DISPLAY)) return undefined;
    }
    if (last.slice(last.indexOf(CLOSE_DISPLAY)).trimEnd() !== CLOSE_DISPLAY) return undefined;
    if (last === line.text) return { node: { type: "math", value: formulaOf(last.trimEnd().slice(3, -3)) } };
    return {
      end: line.start + OPEN_DISPLAY.length,
      body: { kind: "raw", closer: CLOSE_DISPLAY, closes: (text) => text.indexOf(CLOSE_DISPLAY) },
      finish: (body) => [{ type: "math", value: formulaOf(body.text()) }],
    };
  },
};

export const inlineFormula: InlineRule = {
  triggers: "\\",
  read(start, { source }) {
    FORMULA.lastIndex = start;
    const [whole, inline, display] = FORMULA.exec(source) ?? [];
    const value = formulaOf(inline ?? display ?? "").replaceAll("\n", " ");
    return whole && value ? { end: start + whole.length, node: { type: "inlineMath", value } } : undefined;
  },
};
