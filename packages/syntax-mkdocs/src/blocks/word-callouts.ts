import { type Block, type Component, type Inline, type Paragraph, type Syntax, walk } from "@marquetry/core";
import { CALLOUT_NAMES, capitalised } from "@marquetry/core/kit";

const IN_PARAGRAPH = /^()([A-Z]{2,}):(?:([ \n])|$)/;
const IN_QUOTE = /^([!?]?) ?([A-Z]{2,}):(?:([ \n])|$)/;

interface WordCalloutOptions {
  /** Whether a title keeps its full stop. */
  keepsPeriod?: boolean;
}

/** The callouts of markdown-callouts: `NOTE: **Title.** Text`, alone or in a quote, which `>?` or `>!` folds. */
export const wordCallouts: Syntax<WordCalloutOptions> = {
  name: "word-callouts",
  auto: false,
  reader: (options) => ({
    finish({ tree }) {
      walk(tree, (node) => {
        if (node.type === "paragraph" || !("children" in node)) return "skip";
        // A callout's own first words are not a second callout.
        if (node.data?.syntax === wordCallouts.name) return undefined;
        const blocks = node.children as Block[];
        for (const [index, block] of blocks.entries()) blocks[index] = calloutOf(block, options) ?? block;
        return undefined;
      });
    },
  }),
};

function calloutOf(block: Block, options: WordCalloutOptions): Component | undefined {
  const [first, ...rest] = block.type === "blockquote" ? block.children : [block];
  if (first?.type !== "paragraph") return undefined;
  const [lead, ...others] = first.children;
  const match = lead?.type === "text" && (first === block ? IN_PARAGRAPH : IN_QUOTE).exec(lead.value);
  if (!match) return undefined;

  const [marker, sign, word = "", space] = match;
  const name = word.toLowerCase();
  const after = match.input.slice(marker.length);
  const inlines: Inline[] = after ? [{ type: "text", value: after }, ...others] : others;
  const isKnown = CALLOUT_NAMES.has(name);
  const label: Inline[] | undefined = isKnown ? undefined : [{ type: "text", value: capitalised(name) }];
  const title = (space === " " ? takeTitle(inlines, options) : undefined) ?? label;
  const { position } = block;
  const paragraph: Paragraph = { ...first, children: inlines };
  return {
    type: "component",
    name: "callout",
    props: {
      ...(isKnown ? { kind: name } : { kind: "note", classes: [name] }),
      ...(sign && { fold: sign === "!" ? "open" : "closed" }),
    },
    children: [
      ...(title ? [{ type: "title" as const, children: title, position }] : []),
      ...(inlines.length > 0 ? [paragraph] : []),
      ...rest,
    ],
    position,
    data: { syntax: wordCallouts.name },
  };
}

/** Takes bold words off the start of the text, with the space or break after them. */
function takeTitle(inlines: Inline[], { keepsPeriod }: WordCalloutOptions): Inline[] | undefined {
  const [bold] = inlines;
  if (bold?.type !== "strong") return undefined;
  inlines.shift();
  if (inlines[0]?.type === "break") inlines.shift();
  const [next] = inlines;
  const value = next?.type === "text" ? next.value.trimStart() : undefined;
  if (value !== undefined) inlines.splice(0, 1, ...(value ? [{ type: "text" as const, value }] : []));
  const last = bold.children.at(-1);
  if (keepsPeriod || last?.type !== "text" || !/.\.$/.test(last.value)) return bold.children;
  return bold.children.with(-1, { type: "text", value: last.value.slice(0, -1) });
}
