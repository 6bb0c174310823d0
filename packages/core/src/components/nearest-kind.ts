import type { CalloutKind } from "../tree/callout-kinds.ts";

/** For each kind, the others that can stand in for it, best first. `note` and `info` are the last resort. */
const STAND_INS: Partial<Record<CalloutKind, CalloutKind[]>> = {
  tip: ["success"],
  important: ["info", "warning"],
  warning: ["caution"],
  caution: ["danger", "warning"],
  danger: ["caution", "warning"],
  success: ["tip"],
  question: ["info"],
  todo: ["info"],
  bug: ["danger", "caution", "warning"],
  failure: ["danger", "caution", "warning"],
};

/** The closest to a callout's kind among those that a tool has. */
export function nearestKind<Kind extends string>(
  kind: unknown,
  available: readonly Kind[],
): Kind | undefined {
  const choices = [kind, ...(STAND_INS[kind as CalloutKind] ?? []), "note", "info"];
  return choices.find((choice): choice is Kind => available.includes(choice as Kind));
}
