import {
  type Block,
  bodyOf,
  type Component,
  type Inline,
  isComponent,
  titleOf,
  type WriteContext,
} from "@marquetry/core";
import { prefixLines } from "@marquetry/core/kit";
import { closingBracket } from "../read/marker.ts";

/** A container whose fence, unless `colons` fixes it, is longer than any run of colons inside, in code too. */
export function container(head: string, body: string, isPadded: boolean, colons?: number): string {
  const runs = body.match(/^[ \t>]*:{3,}/gm) ?? [];
  const longest = runs.reduce((most, run) => Math.max(most, run.length - run.indexOf(":")), 2);
  const fence = ":".repeat(colons ?? longest + 1);
  const gap = isPadded ? "\n\n" : "\n";
  return body === "" ? `${fence}${head}\n${fence}` : `${fence}${head}${gap}${body}${gap}${fence}`;
}

/** `[text]`, with its brackets escaped only if they do not pair. */
export function bracketed(nodes: Inline[], context: WriteContext): string {
  const plain = `[${context.inlines(nodes)}]`;
  return closingBracket(plain, 0) === plain.length - 1 ? plain : `[${context.inlines(nodes, "[]`")}]`;
}

/** Steps as a numbered list, each item's first line its title. Undefined if one has no title. */
export function asNumberedList(steps: Component, context: WriteContext): string | undefined {
  const isTitled = (step: Block): step is Component =>
    isComponent(step, "step") && titleOf(step) !== undefined;
  const members = bodyOf(steps);
  if (members.length === 0 || !members.every(isTitled)) return undefined;
  const titles = members.map((step) =>
    context.blocks([{ type: "paragraph", children: titleOf(step)?.children ?? [] }], step),
  );
  if (titles.some((title) => title === "" || title.includes("\n"))) return undefined;

  const items = members.map((step, index) => {
    const body = context.body(step);
    const runsOn = bodyOf(step)[0]?.data?.derived === "split";
    const marker = `${index + 1}. `;
    const text = body === "" ? titles[index] : `${titles[index]}${runsOn ? "\n" : "\n\n"}${body}`;
    return prefixLines(text ?? "", " ".repeat(marker.length), marker);
  });
  const touch = members.every(
    (step, index) =>
      index === 0 || step.position?.start.line === (members[index - 1]?.position?.end.line ?? 0) + 1,
  );
  return items.join(touch ? "\n" : "\n\n");
}
