import type { Code, Opening } from "@marquetry/core";
import { STEP_IN_CODE } from "../rules/warnings.ts";
import type { ElementContext, ElementReader } from "./element.ts";
import { foldOf, isKeyword, modifiersOf, readHeader } from "./modifiers.ts";
import { nextCloser } from "./prose.ts";
import { closerOf, STEP_LINE, splitAtPipe, type Tag } from "./tag.ts";

const TAB_CLOSER = /^\[\/tabs?\]/i;

export const readCode: ElementReader = (tag, context) => {
  const [language, rest] = splitAtPipe(tag.content);
  const modifiers = modifiersOf(rest);
  const title = modifiers.filter((word) => !isKeyword(word)).join(" | ");
  const fold = foldOf(modifiers, context);
  const node: Code = { type: "code", lang: language.text || null, value: "" };
  if (title || fold) node.props = { ...(title && { title }), ...(fold && { fold }) };
  return { node, ...rawBody(node, tag, context) };
};

export const readTerminal: ElementReader = (tag, context) => {
  const { title, fold } = readHeader(tag, context);
  const node = context.page.component({ name: "terminal", argument: title, attributes: { fold } });
  const code: Code = { type: "code", lang: null, value: "" };
  node.children.push(code);
  return { node, ...rawBody(code, tag, context) };
};

/** With no closer left in the file, the body stops at the next step or the end of its tab, which so survive. */
function rawBody(code: Code, tag: Tag, { page, breach }: ElementContext): Opening {
  const closer = `[/${tag.name}]`;
  const pattern = closerOf(tag.name);
  const hasCloser = nextCloser(tag, page) !== undefined;
  return {
    body: {
      kind: "raw",
      closer,
      closerLength: closer.length,
      closes: (text) => text.search(pattern),
      stopsAt: (text) => !hasCloser && (STEP_LINE.test(text) || TAB_CLOSER.test(text)),
    },
    finish(body) {
      const lines = body.lines();
      code.value = body.text();
      code.position ??= page.position({
        start: lines[0]?.start ?? tag.end,
        end: lines.at(-1)?.end ?? tag.end,
      });
      for (const line of lines) if (STEP_LINE.test(line.text)) breach(STEP_IN_CODE, line.start);
      return undefined;
    },
  };
}
