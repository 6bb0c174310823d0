import { recall, remember } from "./storage.ts";

/** A yes or no that the reader chose on this page. */
export interface Choice {
  saved: boolean | undefined;
  save(value: boolean): void;
}

const HEADINGS = "h2, h3, h4, h5, h6";

/**
 * Returns a function that gives each thing of one kind its choice. A thing is known by its label and by the
 * step, tab or section that it is in, so that a choice stays with its thing when the page is edited.
 */
export function choicesOf(kind: string): (thing: Element, label: string) => Choice {
  const prefix = `mq-${kind}:${location.pathname.replace(/\/index\.html$/, "/")}`;
  const keyOf = numbered(prefix);
  const unplacedKeyOf = numbered(prefix);
  return (thing, label) => {
    const key = keyOf(JSON.stringify([...placeOf(thing), label.trim()]));
    // Readers' browsers also hold choices that were saved by label alone.
    move(unplacedKeyOf(label.trim().slice(0, 100)), key);
    const saved = recall("localStorage", key);
    return {
      saved: saved === null ? undefined : saved === "true",
      save: (value) => remember("localStorage", key, String(value)),
    };
  };
}

/** Makes keys, in which things of one name are told apart by their order. */
function numbered(prefix: string): (name: string) => string {
  const repeats = new Map<string, number>();
  return (name) => {
    const repeat = repeats.get(name) ?? 0;
    repeats.set(name, repeat + 1);
    return `${prefix}:${repeat}:${name}`;
  };
}

function move(from: string, to: string): void {
  const value = recall("localStorage", from);
  if (value === null) return;
  remember("localStorage", to, value);
  remember("localStorage", from, null);
}

/** The names of the steps and tabs around a thing, and of the heading above them. */
function placeOf(thing: Element): string[] {
  const names: string[] = [];
  let heading: Element | null = null;
  for (let part: Element | null = thing; part && !part.matches("main"); part = part.parentElement) {
    if (part.matches(".mq-step")) names.push(stepName(part));
    if (part.matches(".mq-tab-panel")) names.push(part.getAttribute("data-label") ?? "");
    heading ??= headingBefore(part);
  }
  return [...names, heading?.textContent.trim() ?? ""];
}

function stepName(step: Element): string {
  const title = step.querySelector(":scope > .mq-step-body > .mq-step-title")?.textContent.trim();
  return title || (step.querySelector(".mq-step-num")?.getAttribute("data-step") ?? "");
}

function headingBefore(part: Element): Element | null {
  let sibling = part.previousElementSibling;
  while (sibling && !sibling.matches(HEADINGS)) sibling = sibling.previousElementSibling;
  return sibling;
}
