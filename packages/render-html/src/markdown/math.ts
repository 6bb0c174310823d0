import type { Node, Problem } from "@marquetry/core";
import { escapeHtml, messageOf } from "@marquetry/core/kit";
import { MacroLimitError, mathMlText, TexMacros } from "@marquetry/render-kit";
import libraries from "../libraries.cts";
import type { Page } from "../page.ts";
import { drawProps } from "../text/attributes.ts";
import { equationTags } from "./equation-tags.ts";

type Formula = Extract<Node, { type: "math" | "inlineMath" }>;

/** The largest space or rule that a stranger may ask for, in em and in points. */
const SAFE_SIZE = [20, 200];

/** Temml leaves `\ref` for a browser script to fill in. */
const EMPTY_REFERENCE = /<a href='#([\w-]*)'( class="[\w -]*")><\/a>/g;

export function drawMath(node: Formula, page: Page): string {
  const mathml = toMathml(node, page);
  const identity = drawProps(node, page, mathml ? "mq-math" : "mq-math-source");
  if (node.type === "inlineMath") {
    return mathml ? `<span${identity}>${mathml}</span>` : `<code${identity}>${escapeHtml(node.value)}</code>`;
  }
  if (mathml) return `<div${identity} tabindex="0">${mathml}</div>\n`;
  return `<pre${identity}><code>${escapeHtml(node.value)}</code></pre>\n`;
}

/** A formula as one line of Unicode, for an outline. TeX that cannot be read stays as it is. */
export function formulaText(tex: string): string {
  try {
    const options = { throwOnError: true, macros: new TexMacros().forFormula(tex) };
    return mathMlText(libraries.temml().renderToString(tex, options)) || tex;
  } catch {
    return tex;
  }
}

function toMathml(node: Formula, page: Page): string | undefined {
  const temml = libraries.temml();
  try {
    const mathml = temml.renderToString(node.value, {
      displayMode: node.type === "math",
      annotate: true,
      throwOnError: true,
      macros: page.texMacros.forFormula(node.value),
      trust: !page.safe,
      ...(page.safe ? { maxSize: SAFE_SIZE } : {}),
    });
    const linked = mathml.replace(EMPTY_REFERENCE, (_, id: string, classes: string) => {
      page.equationTags ??= equationTags(page.document.tree);
      const tag = escapeHtml(page.equationTags.get(id) ?? id);
      const shown = classes.includes("eqref") ? `(${tag})` : tag;
      // A reference that stands alone is plain HTML.
      return `<a href="#${id}"${classes}>${mathml.startsWith("<math") ? `<mtext>${shown}</mtext>` : shown}</a>`;
    });
    // `\label` and `\ref` write ids even when nothing is trusted.
    return page.safe ? linked.replace(/ (?:id="|href="#)/g, `$&${page.authorId("")}`) : linked;
  } catch (error) {
    page.report(problemOf(error), node);
    return undefined;
  }
}

function problemOf(error: unknown): Problem {
  if (error instanceof MacroLimitError) return error.problem;
  const message = `This formula cannot be drawn: ${reasonOf(error)}.`;
  return { id: "math-invalid", message, hint: "Its source is shown instead. Correct the TeX." };
}

/** Without the excerpt that Temml appends, since a diagnostic shows the line itself. */
function reasonOf(error: unknown): string {
  const message = messageOf(error);
  const [reason = ""] = message.split(/ at (?:position \d|end of input)|\n/, 1);
  return reason.trim().replace(/\.$/, "");
}
