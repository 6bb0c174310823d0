import type { Code, PropValue } from "@marquetry/core";
import type { Change, Diff } from "@marquetry/render-kit";
import { joinClasses } from "../text/attributes.ts";

const SIGNS = { inserted: "+", deleted: "-" };

export function hasLineProps({ props = {} }: Code): boolean {
  return (
    Boolean(props.hidden) ||
    Boolean(
      props.marks || props.inserted || props.deleted || props.focus || props.errors || props.warnings,
    ) ||
    isNumbered(props.lineNumbers)
  );
}

/** Wraps each line's HTML in an element that says how the line is marked. */
export function decorateLines(lines: string[], { props = {} }: Code, diff: Diff | undefined): string {
  const marked = lineSet(props.marks);
  const inserted = lineSet(props.inserted);
  const deleted = lineSet(props.deleted);
  const focused = lineSet(props.focus);
  const errors = lineSet(props.errors);
  const warnings = lineSet(props.warnings);
  const hidden = lineSet(props.hidden);
  const firstNumber = typeof props.lineNumbers === "number" ? props.lineNumbers : 1;
  const changeAt = (line: number): Change | undefined => {
    if (inserted.has(line)) return "inserted";
    return deleted.has(line) ? "deleted" : undefined;
  };

  let html = "";
  for (const [index, content] of lines.entries()) {
    const line = index + 1;
    const change = diff ? diff.changes[index] : changeAt(line);
    const classes = joinClasses(
      "mq-line",
      marked.has(line) && "mq-line-marked",
      errors.has(line) && "mq-line-error",
      warnings.has(line) && "mq-line-warning",
      change && `mq-line-${change}`,
      focused.size > 0 && !focused.has(line) && "mq-line-dimmed",
    );
    const number = isNumbered(props.lineNumbers) ? ` data-line="${firstNumber + index}"` : "";
    let sign = diff?.signs[index];
    if (!diff && inserted.size + deleted.size > 0) sign = change ? SIGNS[change] : " ";
    const gutter = sign ? `<span class="mq-line-sign">${sign}</span>` : "";
    html += `<span class="${classes}"${number}${hidden.has(line) ? " hidden" : ""}>${gutter}${content}\n</span>`;
  }
  return html;
}

function isNumbered(lineNumbers: PropValue | undefined): boolean {
  return Boolean(lineNumbers) || lineNumbers === 0;
}

function lineSet(value: PropValue | undefined): ReadonlySet<unknown> {
  return new Set(Array.isArray(value) ? value : []);
}
