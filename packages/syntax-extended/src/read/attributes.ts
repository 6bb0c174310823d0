import type { BlockRule, InlineRule, Node, Props, Reader } from "@marquetry/core";
import {
  type AttributeList,
  propRepeated,
  readAttributes,
  readTrailingAttributes,
} from "@marquetry/core/kit";

export interface AttributesOptions {
  /** Reads only a heading's `{#id}`, as in MDX, where other braces are expressions. */
  headingsOnly?: boolean;
  /** All that stands between `{#` and `}` is the id, even with a dot, as in `{#1.2}`. */
  wholeIds?: boolean;
  /** Attributes under a list item's first paragraph belong to the item, as in Python-Markdown. */
  onListItems?: boolean;
  /**
   * Python-Markdown's rules: a list may start with a bare word, a heading's follows a space, and few blocks
   * take one.
   */
  python?: boolean;
}

/** `{#id .class key=value}` after a heading's text, touching an inline element, or on a line under a block. */
export function attributesReader(options: AttributesOptions): Reader {
  return {
    heading(node, text, context) {
      const whole = options.wholeIds ? /(?<=\s)\{#([^\s{}]+)\}\s*$/.exec(text) : null;
      if (whole) {
        node.props = { ...node.props, id: whole[1] };
        return whole.index;
      }
      const list = readTrailingAttributes(text);
      // Touching a link or a code span, the list is that element's.
      const touches = options.python ? /\S/ : /[)\]`*_~]/;
      if (!list || !isMeant(list, options) || touches.test(text[list.start - 1] ?? "")) return undefined;
      for (const problem of list.problems) context.report(problem, context.start);
      node.props = { ...node.props, ...withTextId(list.props) };
      return list.start;
    },
    inlines: options.headingsOnly ? [] : [inlineAttributes(options)],
    blocks: options.headingsOnly ? [] : [blockAttributes(options)],
  };
}

/** `{x}` and `{}` are prose. */
function isMeant(list: AttributeList, { python }: AttributesOptions): boolean {
  return (python || !list.startsWithFlag) && Object.keys(list.props).length > 0;
}

function withTextId(props: Props): Props {
  return props.id === undefined ? props : { ...props, id: String(props.id) };
}

function inlineAttributes(options: AttributesOptions): InlineRule {
  return {
    triggers: "{",
    read(start, context) {
      const list = readAttributes(context.source, start);
      if (!list || !isMeant(list, options)) return undefined;
      for (const problem of list.problems) context.report(problem, start);
      return { end: list.end, attach: withTextId(list.props) };
    },
  };
}

function blockAttributes(options: AttributesOptions): BlockRule {
  return {
    triggers: "{",
    open(line, context) {
      const list = readAttributes(line.text, 0);
      if (!list || !isMeant(list, options) || list.end !== line.text.trimEnd().length) return undefined;
      const parent = context.ancestors.at(-1);
      const opensItem =
        parent?.type === "listItem" && parent.position?.start.line === context.position(line).start.line;
      const lineAbove = context.peek(-1);
      // A paragraph's line that is indented too little lies outside the item, and cannot be seen.
      const followsText = lineAbove
        ? lineAbove.text.trim() !== ""
        : options.python && parent?.type === "listItem";
      if (!opensItem && !followsText) return undefined;
      const position = context.position(line);
      return {
        finish() {
          const siblings: Node[] = parent?.children ?? [];
          // The last sibling is the placeholder for this very line.
          const above = siblings.at(-2);
          const isItems = options.onListItems && parent?.type === "listItem" && siblings.length === 2;
          const target = isItems || !above || above.type === "title" ? parent : above;
          if (!target) return [];
          const replaced = Object.entries(target.props ?? {}).flatMap(([name, value]) =>
            Object.hasOwn(list.props, name) ? propRepeated(name, value, list.props[name] ?? null) : [],
          );
          for (const problem of [...list.problems, ...replaced]) context.report(problem, line.start);
          target.props = { ...target.props, ...withTextId(list.props) };
          target.data = { ...target.data, attributes: position };
          if (above?.position && above.type !== "title")
            above.position = { ...above.position, end: position.end };
          return [];
        },
      };
    },
  };
}
