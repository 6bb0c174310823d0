import { CALLOUT_KINDS, type Component, isComponent, titleOf, type Writer, walk } from "@marquetry/core";
import { GITHUB_KINDS, nearestKind, prefixLines } from "@marquetry/core/kit";
import type { AlertOptions, AlertStyle } from "../options.ts";

const GITHUB: AlertStyle = { kinds: GITHUB_KINDS as AlertStyle["kinds"] };
const EVERYTHING: AlertStyle = { kinds: CALLOUT_KINDS, titles: true, folds: true, nesting: true };
const FOLD_SIGNS = new Map([
  ["open", "+"],
  ["closed", "-"],
]);

export function alertWriter(options: AlertOptions): Writer {
  const style = options.write || (options.strict ? { ...GITHUB, nesting: options.nested } : EVERYTHING);
  return {
    block(node, context) {
      if (!isComponent(node, "callout")) return undefined;
      if (!style.nesting && (context.ancestors.length > 0 || context.insideHtml)) return undefined;
      if (style.verbatim && holdsNotation(node)) return undefined;
      const kind = nearestKind(node.props.kind, style.kinds) ?? "note";
      const sign = (style.folds && FOLD_SIGNS.get(String(node.props.fold))) || "";
      const title = style.titles ? context.title(node) : "";
      const marker = `[!${style.lowerCase ? kind : kind.toUpperCase()}]${sign} ${title}`.trimEnd();
      const body = context.body(node);
      // GitHub shows a marker with nothing under it as a plain quote.
      if (body === "") return style.titles ? `> ${marker}` : undefined;
      return prefixLines(`${marker}\n${body}`, "> ");
    },
  };
}

function holdsNotation(callout: Component): boolean {
  const title = titleOf(callout)?.children ?? [];
  let holds = title.some((child) => child.type !== "text" || /[{<]/.test(child.value));
  walk(callout, (node) => {
    holds ||= isComponent(node, "include");
  });
  return holds;
}
