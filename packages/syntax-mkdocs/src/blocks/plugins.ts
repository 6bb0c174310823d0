import {
  type BlockRule,
  type InlineRule,
  isComponent,
  type Syntax,
  type Title,
  textOf,
  titleOf,
} from "@marquetry/core";
import { prefixLines } from "@marquetry/core/kit";
import { BODY_INDENT, indentedLines } from "./lines.ts";

// What MkDocs plugins fill in by running the site's Python. Nothing is run: the source is kept, with a warning.

const OBJECT = /^(?:(#{1,6}) *)?::: ?(\S+)[ \t]*$/;
const JINJA = /\{\{[^\n]{1,999}?\}\}|\{%[^\n]{1,999}?%\}/y;

/** `::: package.Class`, with its options indented below. Hashes before it set the level of its heading. */
export const mkdocstrings: Syntax = {
  name: "mkdocstrings",
  auto: false,
  reader: () => ({ blocks: [objectRule] }),
  writer: () => ({
    block(node) {
      const title = isComponent(node, "mkdocstrings") && node.children.length === 1 && titleOf(node);
      if (!title) return undefined;
      const options = node.props?.options;
      const below = typeof options === "string" ? `\n${prefixLines(options, " ".repeat(BODY_INDENT))}` : "";
      const level = Number(node.props?.level);
      const hashes = level >= 1 && level <= 6 ? `${"#".repeat(level)} ` : "";
      return `${hashes}::: ${textOf(title)}${below}`;
    },
  }),
};

const objectRule: BlockRule = {
  triggers: ":#",
  open(line, context) {
    const [, hashes, value] = OBJECT.exec(line.text) ?? [];
    if (value === undefined || value.startsWith(":")) return undefined;
    const { text, end } = indentedLines(line, context, "outdented");
    // The object's name is its anchor, which links from other pages count on.
    const attributes = { id: value, ...(hashes && { level: hashes.length }), ...(text && { options: text }) };
    const node = context.component({ name: "mkdocstrings", attributes });
    const title: Title = {
      type: "title",
      children: [{ type: "inlineCode", value }],
      position: context.position(line),
    };
    node.children.push(title);
    return { node, end };
  },
};

/** Jinja's `{{ value }}` and `{% statement %}`, which stay text. */
export const macros: Syntax = { name: "macros", auto: false, reader: () => ({ inlines: [macroRule] }) };

const macroRule: InlineRule = {
  triggers: "{",
  read(start, context) {
    JINJA.lastIndex = start;
    const page = context.memory("macros", () => ({ isReported: false }));
    if (page.isReported || !JINJA.test(context.source)) return undefined;
    page.isReported = true;
    const problem = {
      id: "component-unknown",
      message: "Jinja macros are not run, so they show as they are written.",
      hint: "Write their result in the page, or add a plugin that fills them in.",
    };
    context.report(problem, start);
    return undefined;
  },
};
