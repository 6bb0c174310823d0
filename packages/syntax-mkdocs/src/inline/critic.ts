import type { BlockRule, Inline, InlineContext, InlineMatch, InlineRule, Syntax } from "@marquetry/core";

const component = (name: string) => (): Inline => ({
  type: "inlineComponent",
  name,
  props: {},
  children: [],
});
const deletion = (): Inline => ({ type: "delete", children: [] });

/** By opener. A substitution's first half ends before its arrow, where the second half starts. */
const CHANGES = new Map<string, { closer: string; create(): Inline }>([
  ["{++", { closer: "++}", create: component("insert") }],
  ["{--", { closer: "--}", create: deletion }],
  ["{==", { closer: "==}", create: component("mark") }],
  ["{~~", { closer: "~~}", create: deletion }],
  [
    "{>>",
    {
      closer: "<<}",
      create: () => ({ type: "emphasis", props: { classes: ["critic-comment"] }, children: [] }),
    },
  ],
]);
const BLOCK_CLASSES = new Map([
  ["{++", "critic-inserted"],
  ["{--", "critic-deleted"],
  ["{==", "critic-marked"],
]);
const ARROW = "~>";
/** Looking no further keeps a flood of openers linear. */
const LONGEST_CHANGE = 4000;

const change: InlineRule = {
  triggers: "{~",
  read(start, context) {
    if (context.source.startsWith(ARROW, start)) return readReplacement(start, context);
    const opener = context.source.slice(start, start + 3);
    const kind = CHANGES.get(opener);
    const from = start + opener.length;
    const end = kind && find(kind.closer, from, context);
    if (!kind || end === undefined) return undefined;
    if (opener !== "{~~") return { end: end + 3, node: kind.create(), content: { start: from, end } };
    const arrow = find(ARROW, from, context);
    if (arrow === undefined || arrow > end) return undefined;
    return { end: arrow, node: kind.create(), content: { start: from, end: arrow } };
  },
};

function readReplacement(start: number, context: InlineContext): InlineMatch | undefined {
  const before = context.source.slice(Math.max(0, start - LONGEST_CHANGE), start);
  const end = find("~~}", start, context);
  if (end === undefined || before.lastIndexOf("{~~") <= before.lastIndexOf("~~}")) return undefined;
  return { end: end + 3, node: component("insert")(), content: { start: start + ARROW.length, end } };
}

function find(marker: string, from: number, { source, end }: InlineContext): number | undefined {
  const found = source.slice(from, Math.min(end, from + LONGEST_CHANGE)).indexOf(marker);
  return found < 0 ? undefined : from + found;
}

const changedBlocks: BlockRule = {
  triggers: "{+-=",
  open(line, context) {
    const opener = line.text.trimEnd();
    const name = BLOCK_CLASSES.get(opener);
    const closer = CHANGES.get(opener)?.closer;
    if (!name || !closer) return undefined;
    const node = context.component({ name: "container", attributes: { class: name } });
    return { node, body: { kind: "fenced", key: closer, closer } };
  },
  close(line) {
    const closer = /^(?:\+\+|--|==)\}(?=\s*$)/.exec(line.text)?.[0];
    return closer ? { matches: (key) => key === closer, optional: true } : undefined;
  },
};

/** CriticMarkup: `{++new++}`, `{--old--}`, `{~~old~>new~~}`, `{==marked==}` and `{>>a remark<<}`. */
export const critic: Syntax = {
  name: "critic",
  auto: false,
  reader: () => ({ inlines: [change], blocks: [changedBlocks] }),
};
