import { scalarText } from "@marquetry/core/kit";
import { type Data, dataOf, isExternal } from "@marquetry/source-kit";

/** Stands in a template's HTML for each part that only Jinja could work out. */
export const UNKNOWN = "\uFFFC";

const COMMENT = /\{#.*?#\}/gs;
const TAG = /\{\{-?(.*?)-?\}\}|\{%[-+]?\s*(\w+)(.*?)-?%\}/gs;
const OPENING = /^(?:if|for|macro|call|filter|with)$/;
const QUOTED = /^(["'])([^"']*)\1$/;
const HARMLESS_FILTER = /^(?:e|escape|safe|trim|striptags)$/;

/** What a template puts in a block, as written. Undefined if it leaves the block alone. */
export function blockOf(template: string, name: string): string | undefined {
  const text = template.replace(COMMENT, "");
  let start: number | undefined;
  let depth = 0;
  for (const { 0: tag, 2: keyword, 3: rest, index } of text.matchAll(TAG)) {
    if (start === undefined) {
      if (keyword === "block" && rest?.trim() === name) start = index + tag.length;
    } else if (keyword === "block") depth++;
    else if (keyword === "endblock" && depth-- === 0) return text.slice(start, index);
  }
  return undefined;
}

/** A template's HTML with its plain values filled in. Nothing is run: a condition or a loop is `UNKNOWN`. */
export function plainHtml(template: string, values: Data): string {
  const text = template.replace(COMMENT, "");
  let html = "";
  let end = 0;
  let depth = 0;
  for (const { 0: tag, 1: expression, 2: keyword = "", 3: rest = "", index } of text.matchAll(TAG)) {
    if (depth === 0) {
      html += text.slice(end, index);
      html += expression === undefined ? statementHtml(keyword, rest) : valueHtml(expression, values);
    }
    if (OPENING.test(keyword)) depth++;
    else if (depth > 0 && OPENING.test(keyword.replace(/^end/, ""))) depth--;
    end = index + tag.length;
  }
  return depth === 0 ? html + text.slice(end) : html;
}

function statementHtml(keyword: string, rest: string): string {
  const isIcon = keyword === "include" && rest.includes(".icons/");
  return isIcon || /^(?:extends|block|endblock|set|import|from)$/.test(keyword) ? "" : UNKNOWN;
}

function valueHtml(expression: string, values: Data): string {
  const [subject = "", ...filters] = expression.split("|").map((part) => part.trim());
  if (subject === "super()") return "";
  const named = subject.split(".").reduce<unknown>((value, key) => dataOf(value)[key], values);
  const value = QUOTED.exec(subject)?.[2] ?? scalarText(named);
  if (value === undefined || filters.some((name) => name !== "url" && !HARMLESS_FILTER.test(name)))
    return UNKNOWN;
  const isPath = filters.includes("url") && !isExternal(value) && !/^[/#]/.test(value);
  return isPath ? `/${value}` : value;
}
