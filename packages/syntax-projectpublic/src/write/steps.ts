import {
  type Block,
  bodyOf,
  type Component,
  type Document,
  isComponent,
  titleOf,
  type WriteContext,
} from "@marquetry/core";
import { flatten } from "./flatten.ts";
import { withPlainLabel } from "./labels.ts";

/** Makes the page one run of steps: its own, else its `##` sections, else a single one. */
export function arrangeSteps({ tree, frontmatter }: Document, context: WriteContext): void {
  const blocks = tree.children.flatMap((block) => openIncludes(block, context));
  const hasSteps = blocks.some(
    (block) => isComponent(block, "steps") && block.children.some((child) => isComponent(child, "step")),
  );
  const steps: Component[] = [];
  const intro: Block[] = [];
  for (const block of blocks.flatMap((candidate) =>
    isComponent(candidate, "steps") ? candidate.children : [candidate],
  )) {
    if (isComponent(block, "step")) steps.push(block);
    else if (!hasSteps && block.type === "heading" && block.depth === 2) {
      steps.push({
        type: "component",
        name: "step",
        props: {},
        position: block.position,
        children: [{ type: "title", children: block.children }],
      });
    } else
      (steps.at(-1)?.children ?? intro).push(
        block.type === "title" ? { ...block, type: "paragraph" } : block,
      );
  }

  const [first = onlyStep(frontmatter.title)] = steps;
  if (steps.length === 0) steps.push(first);
  else if (intro[0]) context.lose(intro[0], "text before the first step", "it now opens that step");
  const title = titleOf(first);
  first.children = [...(title ? [title] : []), ...intro, ...bodyOf(first)];

  const children = steps.map((step, index) => {
    const labelled = withPlainLabel(step, `Step ${index + 1}`, context);
    const body = withCheckpointLast(flatten(bodyOf(labelled), context), context);
    return { ...labelled, children: [...labelled.children.slice(0, 1), ...body] };
  });
  tree.children = [{ type: "component", name: "steps", props: {}, children, position: first.position }];
}

function openIncludes(block: Block, context: WriteContext): Block[] {
  return isComponent(block, "include")
    ? context.fallBack(block).flatMap((inner) => openIncludes(inner, context))
    : [block];
}

function onlyStep(title: unknown): Component {
  const children: Block[] = [
    { type: "title", children: [{ type: "text", value: String(title ?? "Guide") }] },
  ];
  return { type: "component", name: "step", props: {}, children };
}

/** The service shows one checkpoint, at the bottom of its step. Its tag takes no text, so titles go above it. */
function withCheckpointLast(blocks: Block[], context: WriteContext): Block[] {
  const checkpoints = blocks.filter((block) => isComponent(block, "checklist"));
  const [first] = checkpoints;
  if (!first) return blocks;
  const titles = checkpoints.flatMap((checkpoint) => titleOf(checkpoint) ?? []);
  const isLast = blocks.at(-1) === first;
  if (isLast && titles.length === 0) return blocks;
  if (!isLast) context.lose(first, "a checkpoint in the middle of a step", "it is moved to the end");
  return [
    ...blocks.filter((block) => !isComponent(block, "checklist")),
    ...titles.map(({ children }): Block => ({ type: "paragraph", children })),
    { ...first, position: undefined, children: checkpoints.flatMap(bodyOf) },
  ];
}
