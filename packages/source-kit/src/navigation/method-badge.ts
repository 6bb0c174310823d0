import type { NavEntry } from "@marquetry/site-model";

const TONES = new Map<string, NonNullable<NavEntry["badge"]>["tone"]>([
  ["GET", "success"],
  ["POST", "note"],
  ["PUT", "warning"],
  ["PATCH", "warning"],
  ["DELETE", "danger"],
]);

/** What stands beside an operation's entry in the navigation. */
export function methodBadge(method: string): NavEntry["badge"] {
  const text = method.toUpperCase();
  return { text, tone: TONES.get(text) };
}
