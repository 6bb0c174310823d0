import { assignHeadingIds, bodyOf, outlineOf } from "@marquetry/core";
import { isGuide, propText } from "@marquetry/core/kit";
import { tocEntries } from "@marquetry/render-kit";
import { box } from "../layout/box.ts";
import { hang, indent, stack } from "../layout/flow.ts";
import { drawBlocks } from "../markdown/blocks.ts";
import { drawCode } from "../markdown/code.ts";
import { CODE } from "../markdown/inlines.ts";
import { BOLD, DIM, joined, span } from "../text/spans.ts";
import { wrap } from "../text/wrap.ts";
import { type BlockDrawing, bodyContent, titleSpans } from "./parts.ts";

const PROMPT = /^\s*[$❯] /;

/** Nothing can be clicked open, so a fold shows its content. */
export const drawDetails: BlockDrawing = (node, width, page) => {
  const title = titleSpans(node, page, "More details");
  const content = (inner: number) => [...wrap(title, inner), ...bodyContent(node, page)(inner)];
  return hang([span("▾ ", { color: "blue" })], width, content, [span("│", DIM)]);
};

export const drawNotes: BlockDrawing = (node, width, page) =>
  page.options.notes
    ? box({ title: titleSpans(node, page, "Speaker notes") }, width, bodyContent(node, page))
    : [];

export const drawTerminal: BlockDrawing = (node, width, page) => {
  const title = joined([[span("❯", { color: "green" })], titleSpans(node, page, "Terminal")]);
  const [code, ...others] = bodyOf(node);
  if (code?.type !== "code" || others.length > 0 || code.props?.title) {
    return box({ title }, width, bodyContent(node, page));
  }
  const hasPrompts = code.value.split("\n").some((line) => PROMPT.test(line));
  return drawCode(hasPrompts ? { ...code, lang: "shell-session" } : code, width, page, title);
};

export const drawChecklist: BlockDrawing = (node, width, page) => {
  const fallback = isGuide(page.document) ? "Checkpoint" : "Checklist";
  const title = titleSpans(node, page, fallback, { bold: true, color: "green" });
  return box({ title, border: { color: "green" } }, width, bodyContent(node, page));
};

export const drawField: BlockDrawing = (node, width, page) => {
  const { props } = node;
  const head = joined(
    [
      titleSpans(node, page, "", { ...CODE, bold: true }),
      [span(propText(props.type), { color: "cyan" })],
      [span(propText(props.in), DIM)],
      props.default === undefined
        ? []
        : [span("default: ", DIM), span(propText(props.default ?? "null"), CODE)],
      props.required ? [span("required", { color: "red" })] : [],
      props.deprecated ? [span("deprecated", { color: "yellow" })] : [],
    ],
    span(" · ", DIM),
  );
  return [...wrap(head, width), ...indent(2, width, bodyContent(node, page))];
};

export const drawDefinitionItem: BlockDrawing = (node, width, page) => [
  ...wrap(titleSpans(node, page), width),
  ...indent(4, width, bodyContent(node, page)),
];

/** A terminal has no tooltips, so the meaning stands where it was written. */
export const drawAbbreviation: BlockDrawing = ({ props }, width) =>
  props.meaning
    ? wrap([span(propText(props.term), BOLD), span(`: ${propText(props.meaning)}`, DIM)], width)
    : [];

export const drawToc: BlockDrawing = (node, width, page) => {
  const tree = structuredClone(page.document.tree);
  assignHeadingIds(tree);
  const outline = outlineOf(tree, { steps: isGuide(page.document) });
  const entries = tocEntries(outline, node.props);
  const top = entries.reduce((least, { depth }) => Math.min(least, depth), Number.POSITIVE_INFINITY);
  const list = (inner: number) =>
    entries.flatMap(({ depth, text }) =>
      hang([span(`${"  ".repeat(depth - top)}• `, DIM)], inner, (rest) => wrap([span(text)], rest)),
    );
  const title = titleSpans(node, page, entries.length > 0 ? "Contents" : "");
  return stack([title.length > 0 ? box({ title }, width, list) : [], drawBlocks(bodyOf(node), width, page)]);
};

export const drawDemo: BlockDrawing = (node, width, page) => {
  const { source } = node.props;
  const preview = box({ title: titleSpans(node, page, "Preview") }, width, bodyContent(node, page));
  if (typeof source !== "string") return preview;
  const code = drawCode({ type: "code", lang: "markdown", value: source }, width, page, [
    span("Source", BOLD),
  ]);
  return node.props.show === "source" ? [...code, ...preview] : [...preview, ...code];
};

export const drawFigure: BlockDrawing = (node, width, page) => [
  ...bodyContent(node, page)(width),
  ...wrap(titleSpans(node, page, "", { italic: true, dim: true }), width),
];
