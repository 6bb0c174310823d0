export type Move = "next" | "previous" | "first" | "last";

const MOVES = new Map<string, Move>([
  ...["ArrowRight", "ArrowDown", "PageDown", " ", "j", "n"].map((key) => [key, "next"] as const),
  ...["ArrowLeft", "ArrowUp", "PageUp", "k", "p"].map((key) => [key, "previous"] as const),
  ["Home", "first"],
  ["g", "first"],
  ["End", "last"],
  ["G", "last"],
]);
const SCROLLING_KEYS = ["ArrowDown", "ArrowUp", "PageDown", "PageUp", " "];
const TAKES_KEYS = "input:not([type=checkbox]), textarea, select, video, audio, [contenteditable]";
const TAKES_SPACE = "button, summary, input";

/** What a key asks for, unless it belongs to the browser, to a control, or to scrolling a tall slide. */
export function moveFor(event: KeyboardEvent): Move | undefined {
  const { key, target } = event;
  if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return undefined;
  const isIn = (selector: string): boolean => target instanceof Element && target.closest(selector) !== null;
  if (isIn(TAKES_KEYS) || (key === " " && isIn(TAKES_SPACE))) return undefined;
  const move = key === " " && event.shiftKey ? "previous" : MOVES.get(key);
  return SCROLLING_KEYS.includes(key) && canScroll(move === "next") ? undefined : move;
}

function canScroll(down: boolean): boolean {
  return (down ? document.documentElement.scrollHeight - innerHeight - scrollY : scrollY) > 1;
}
