import type { InlineRule } from "@marquetry/core";
import { readAttributes } from "@marquetry/core/kit";

const NAME = /:([A-Za-z][\w.-]{0,63})(?=[[{])/y;

/** A name alone is never a directive, so `08:45`, `localhost:4000` and `docs:build` stay text. */
export const inlineDirectives: InlineRule = {
  triggers: ":",
  read(start, context) {
    const { source } = context;
    NAME.lastIndex = start;
    const name = NAME.exec(source)?.[1];
    if (name === undefined) return undefined;

    const nameEnd = start + 1 + name.length;
    const labelEnd = source[nameEnd] === "[" ? context.labelEnd(nameEnd) : -1;
    const afterLabel = labelEnd < 0 ? nameEnd : labelEnd + 1;
    const list = readAttributes(source, afterLabel);
    const definition = context.definition(name);
    if (labelEnd < 0 && !(list && definition)) return undefined;
    if (!list) {
      const isLink = source[afterLabel] === "(" || source[afterLabel] === "[";
      const endsWord = /[\p{L}\p{N}:]/u.test(source[start - 1] ?? "");
      if (isLink || (endsWord && !definition?.inline)) return undefined;
    }

    for (const problem of list?.problems ?? []) context.report(problem, start);
    const end = list?.end ?? afterLabel;
    const content = labelEnd < 0 ? undefined : { start: nameEnd + 1, end: labelEnd };
    if (content && definition?.argument && list?.props[definition.argument] === undefined) {
      const argument = { text: source.slice(content.start, content.end), start: content.start };
      return { end, node: context.inlineComponent({ name, attributes: list?.props, argument }) };
    }
    return { end, node: context.inlineComponent({ name, attributes: list?.props }), content };
  },
};
