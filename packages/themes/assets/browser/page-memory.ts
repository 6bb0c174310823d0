import { recall, remember } from "./storage.ts";

/** A yes or no that the reader chose on this page. */
export interface Choice {
  saved: boolean | undefined;
  save(value: boolean): void;
}

/**
 * Returns a function that gives each thing of one kind its choice. Things are known by their labels
 * rather than their order, so that a choice stays with its thing when the page is edited.
 */
export function choicesOf(kind: string): (label: string) => Choice {
  const page = location.pathname.replace(/\/index\.html$/, "/");
  const repeats = new Map<string, number>();
  return (label) => {
    const name = label.trim().slice(0, 100);
    const repeat = repeats.get(name) ?? 0;
    repeats.set(name, repeat + 1);
    const key = `mq-${kind}:${page}:${repeat}:${name}`;
    const saved = recall("localStorage", key);
    return {
      saved: saved === null ? undefined : saved === "true",
      save: (value) => remember("localStorage", key, String(value)),
    };
  };
}
