import { type BlockRule, isComponent, type Syntax } from "@marquetry/core";

const DEFINITION = /^\*\[([^\]]{1,200})\] ?:(.*)$/;

const definition: BlockRule = {
  triggers: "*",
  open(line, context) {
    const [, term = "", rest = ""] = DEFINITION.exec(line.text) ?? [];
    if (term.trim() === "") return undefined;
    const below = rest.trim() === "" ? context.peek(1) : undefined;
    const continued = below?.text.trim() && !DEFINITION.test(below.text) ? below : undefined;
    const attributes = { term: term.trim(), meaning: (continued?.text ?? rest).trim() };
    return { node: context.component({ name: "abbreviation", attributes }), end: continued?.end };
  },
};

/** `*[CPU]: Processor` explains the word wherever the page uses it. */
export const abbreviations: Syntax = {
  name: "abbreviations",
  auto: false,
  reader: () => ({ blocks: [definition] }),
  writer: () => ({
    block(node) {
      if (!isComponent(node, "abbreviation")) return undefined;
      return `*[${node.props.term}]: ${node.props.meaning ?? ""}`.replaceAll("\n", " ").trimEnd();
    },
  }),
};
