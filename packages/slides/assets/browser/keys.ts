export type Move = "next" | "previous" | "first" | "last";

interface Listeners {
  onMove(move: Move): void;
  /** A slide's number as far as it is typed, which is empty once it is given up. */
  onTyping(digits: string): void;
  onNumber(number: number): void;
  onHelp(): void;
}

const NEXT_KEYS = ["ArrowRight", "ArrowDown", "PageDown", " ", "Enter", "j", "n", "l"];
const PREVIOUS_KEYS = ["ArrowLeft", "ArrowUp", "PageUp", "Backspace", "k", "p", "h"];
const MOVES = new Map<string, Move>([
  ...NEXT_KEYS.map((key) => [key, "next"] as const),
  ...PREVIOUS_KEYS.map((key) => [key, "previous"] as const),
  ["Home", "first"],
  ["g", "first"],
  ["End", "last"],
  ["G", "last"],
]);
const SCROLLING_KEYS = ["ArrowDown", "ArrowUp", "PageDown", "PageUp", " "];
const ENDS_NUMBER = ["Enter", "g", "G"];
const FIELDS = "input:not([type=checkbox]), textarea, select, [contenteditable]";
const PRESSABLE = "a[href], button, summary, [type=checkbox]";
/** The keys that a control needs while it has the focus. */
const OWN_KEYS: [selector: string, keys: RegExp][] = [
  ["video, audio", /^( |Enter|Arrow.+|Home|End)$/],
  ["button, summary, input", /^ $/],
  ["a[href], button, summary", /^Enter$/],
];

export function listenToKeys({ onMove, onTyping, onNumber, onHelp }: Listeners): void {
  let digits = "";
  function type(typed: string): void {
    if (typed !== digits) onTyping(typed);
    digits = typed;
  }

  /** Says whether the key was part of a slide's number. */
  function editNumber(key: string): boolean {
    const before = digits;
    if (/^\d$/.test(key)) type(digits + key);
    else type(key === "Backspace" ? digits.slice(0, -1) : "");
    if (before && ENDS_NUMBER.includes(key)) onNumber(Number(before));
    return digits !== "" || (before !== "" && [...ENDS_NUMBER, "Backspace"].includes(key));
  }

  addEventListener("keydown", (event) => {
    if (event.defaultPrevented || isForBrowser(event) || isIn(event, FIELDS)) return;
    if (!editNumber(event.key)) {
      const move = moveFor(event);
      if (move) onMove(move);
      else if (event.key === "?") onHelp();
      else return;
    }
    event.preventDefault();
  });
  addEventListener("pointerdown", () => type(""));
  // A clicked control would keep the focus, and Space would press it again. A key's click has no count.
  addEventListener("click", ({ detail }) => detail > 0 && releaseFocus(), { capture: true });
}

function releaseFocus(): void {
  const { activeElement } = document;
  if (activeElement instanceof HTMLElement && activeElement.matches(PRESSABLE)) activeElement.blur();
}

export function isForBrowser({ key, altKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
  return altKey || ctrlKey || metaKey || /^(Shift|F\d+)$/.test(key);
}

/** What a key asks for, unless it belongs to a control, or to scrolling a tall slide. */
function moveFor(event: KeyboardEvent): Move | undefined {
  const { key } = event;
  if (OWN_KEYS.some(([selector, keys]) => keys.test(key) && isIn(event, selector))) return undefined;
  const move = key === " " && event.shiftKey ? "previous" : MOVES.get(key);
  return SCROLLING_KEYS.includes(key) && canScroll(move === "next") ? undefined : move;
}

function isIn({ target }: Event, selector: string): boolean {
  return target instanceof Element && target.closest(selector) !== null;
}

function canScroll(down: boolean): boolean {
  return (down ? document.documentElement.scrollHeight - innerHeight - scrollY : scrollY) > 1;
}
