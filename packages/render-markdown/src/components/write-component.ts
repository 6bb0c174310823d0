import { type Block, bodyOf, type Component, textOf, titleOf, type Writer } from "@marquetry/core";
import type { Conversion } from "../conversion.ts";
import { describeProps } from "../target/same-meaning.ts";
import { wordsOf } from "../words.ts";
import { asFold } from "./fallbacks.ts";
import { boldLine, paragraphOf, plainText } from "./nodes.ts";
import { isMember, type Loss, probe } from "./probe.ts";

/** Writes a component with the writer that loses least, having first moved into its body what would be lost. */
export function writeComponent(node: Component, conversion: Conversion): string | Block[] {
  if (node.name === "include" && conversion.options.inlineIncludes) return bodyOf(node);
  if (node.data?.isWrittenOut) return conversion.fallBack(node);
  const writers = conversion.target.writersFor(node);
  // A tab or step was tried out together with its group.
  if (isMember(node, conversion.ancestors.at(-1), conversion))
    return firstText(writers, node, conversion) ?? conversion.fallBack(node);

  const offers = writers.flatMap((writer) => {
    const losses = probe(node, writer, conversion);
    return losses ? [{ writer, losses }] : [];
  });
  for (const { writer, losses } of offers.sort((a, b) => weightOf(a.losses) - weightOf(b.losses))) {
    if (losses.some((loss) => loss.node === node && loss.props.includes("fold"))) {
      conversion.lose(node, `a ${node.name} that folds`, "it becomes a plain fold");
      return [asFold(node)];
    }
    if (node.name === "include" && losses.length > 0) break;
    const text = writer.block?.(withLossesInBody(node, losses), conversion);
    if (text === undefined) continue;
    for (const loss of losses) reportLoss(loss, conversion);
    return text;
  }
  return conversion.fallBack(node);
}

function firstText(writers: Writer[], node: Component, conversion: Conversion): string | undefined {
  for (const writer of writers) {
    const text = writer.block?.(node, conversion);
    if (text !== undefined) return text;
  }
  return undefined;
}

function weightOf(losses: Loss[]): number {
  return losses.reduce((sum, { props, title }) => sum + props.length + (title ? 2 : 0), 0);
}

function withLossesInBody(node: Component, losses: Loss[]): Component {
  if (losses.length === 0) return node;
  const loss = losses.find((candidate) => candidate.node === node);
  const title = titleOf(node);
  const body = bodyOf(node).map((child) =>
    child.type === "component"
      ? withLossesInBody(
          child,
          losses.filter((other) => other.node === child),
        )
      : child,
  );
  if (title) body.unshift(loss?.title === "text" ? boldLine(title.children) : title);
  // A tab still needs a label, or the group cannot be written.
  if (title && loss?.title === "text" && node.name === "tab") {
    body.unshift({ type: "title", children: plainText(wordsOf(textOf(title)).join(" ") || "Tab") });
  }
  if (loss?.props.includes("href")) {
    const url = String(node.props.href);
    body.push(paragraphOf([{ type: "link", url, title: null, children: plainText(url) }]));
  }
  return { ...node, children: body };
}

function reportLoss({ node, props, title, kind }: Loss, conversion: Conversion): void {
  if (title === "text")
    conversion.lose(node, `the title of this ${node.name}`, "it becomes a bold first line");
  if (title === "markup")
    conversion.lose(node, `markup in the title of this ${node.name}`, "it is plain text");
  if (props.includes("kind"))
    conversion.lose(node, `a callout of kind ${node.props.kind}`, `it becomes ${kind}`);
  if (props.includes("href"))
    conversion.lose(node, `that this ${node.name} is a link`, "the link ends its body");
  const others = props.filter((name) => name !== "kind" && name !== "href");
  if (others.length > 0)
    conversion.lose(node, `${describeProps(node.props, others)} on a ${node.name}`, "it is left out");
}
