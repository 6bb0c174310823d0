import type { Label } from "@marquetry/core";
import { MISORDERED, TWO_KEYWORDS, unknownModifier } from "../rules/warnings.ts";
import type { ElementContext } from "./element.ts";
import { slice, splitAtPipe, type Tag } from "./tag.ts";

type Fold = "open" | "closed";

const FOLDS = new Map<string, Fold>([
  ["collapsible", "open"],
  ["collapsed", "closed"],
]);

export function isKeyword(word: string): boolean {
  return FOLDS.has(word.toLowerCase());
}

export function modifiersOf(label: Label): string[] {
  return label.text
    .split("|")
    .flatMap((part) => {
      const words = part.trim().split(/\s+/);
      return words.every(isKeyword) ? words : part.trim();
    })
    .filter(Boolean);
}

/** Of two keywords, the last counts. */
export function foldOf(modifiers: string[], { breach }: ElementContext): Fold | undefined {
  const folds = modifiers.flatMap((word) => FOLDS.get(word.toLowerCase()) ?? []);
  if (new Set(folds).size > 1) breach(TWO_KEYWORDS);
  return folds.at(-1);
}

/** These words leave the page, so they are reported in every dialect. */
export function reportIgnored(modifiers: string[], tag: Tag, { page }: ElementContext): void {
  if (modifiers.length > 0) page.report(unknownModifier(modifiers.join(" | "), tag.name), tag.start);
}

/** Reads `argument | keyword "Title"`, as terminals and callouts have it. */
export function readHeader(
  tag: Tag,
  context: ElementContext,
): { argument: string; title?: Label; fold?: Fold } {
  const { content } = tag;
  const open = content.text.indexOf('"');
  const close = content.text.lastIndexOf('"');
  const hasTitle = close > open;
  const before = hasTitle ? slice(content, 0, open) : content;
  const after = hasTitle ? modifiersOf(slice(content, close + 1)) : [];
  if (after.some(isKeyword)) context.breach(MISORDERED.title);

  const [argument, rest] = tag.name === "callout" ? splitAtPipe(before) : [undefined, before];
  const modifiers = [...modifiersOf(rest), ...after];
  const unknown = modifiers.filter((word) => !isKeyword(word));
  reportIgnored(unknown, tag, context);
  return {
    argument: argument?.text ?? "",
    title: hasTitle ? slice(content, open + 1, close) : undefined,
    fold: foldOf(modifiers, context),
  };
}
