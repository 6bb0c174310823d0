import { existsSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { type Diagnostic, MarquetryError } from "@marquetry/core";
import { groupedBy, isInside, realPathOf } from "@marquetry/source-kit";
import type { CheckResult } from "../checker.ts";
import { type Entry, readBaseline, writeBaseline } from "./baseline-file.ts";

const LONGEST_TEXT = 80;

/** The findings that a project has accepted for the time being. */
export class Baseline {
  readonly #path: string;
  readonly #folder: string;
  readonly #entries: Entry[];
  readonly #updates: boolean;

  constructor(path: string, updates = false) {
    const entries = readBaseline(path);
    if (!entries && !updates) {
      const hint = "Add --update-baseline to write today's findings to it.";
      throw new MarquetryError({ id: "file-missing", message: `There is no baseline ${path}.`, hint });
    }
    this.#path = path;
    this.#folder = realPathOf(dirname(resolve(path)));
    this.#entries = entries ?? [];
    this.#updates = updates;
  }

  /** Leaves only the new findings. `checked` is every file and folder that was looked at. */
  apply(result: CheckResult, checked: string[]): CheckResult {
    const found = this.#entriesOf(result);
    const known = new Set(this.#entries);
    const fresh = new Map(found);
    // A finding whose line was edited is still the same one, but those whose lines are unchanged come first.
    for (const keyOf of [exactKeyOf, looseKeyOf]) {
      const waiting = groupedBy(known, keyOf);
      for (const [diagnostic, entry] of fresh) {
        const match = waiting.get(keyOf(entry))?.pop();
        if (!match) continue;
        known.delete(match);
        fresh.delete(diagnostic);
      }
    }

    const wasChecked = this.#coverOf([...checked, ...result.diagnostics.map(({ file }) => file)]);
    const gone = [...known].filter(wasChecked).length;
    if (!this.#updates) {
      const diagnostics = result.diagnostics.filter((diagnostic) => fresh.has(diagnostic));
      return { ...result, diagnostics, baseline: { known: found.size - fresh.size, gone } };
    }
    writeBaseline(this.#path, [...[...known].filter((entry) => !wasChecked(entry)), ...found.values()]);
    return { ...result, diagnostics: [], baseline: { known: found.size, gone, added: fresh.size } };
  }

  #entriesOf({ diagnostics, sourceOf }: CheckResult): Map<Diagnostic, Entry> {
    const entries = new Map<Diagnostic, Entry>();
    for (const [name, ofFile] of groupedBy(diagnostics, ({ file }) => file)) {
      const file = relative(this.#folder, realPathOf(resolve(name))).replaceAll(sep, "/") || ".";
      const lines = sourceOf(name)?.split(/\r\n?|\n/) ?? [];
      for (const diagnostic of ofFile) {
        const message = lastingMessageOf(diagnostic)
          .replace(/\b(lines?) \d+/g, "$1 …")
          .replaceAll(this.#folder + sep, "");
        const text = (lines[diagnostic.line - 1] ?? "").trim().slice(0, LONGEST_TEXT);
        entries.set(diagnostic, { file, id: diagnostic.id, message, text });
      }
    }
    return entries;
  }

  /** An entry for a file that was not looked at is neither gone nor dropped, unless the file is. */
  #coverOf(checked: string[]): (entry: Entry) => boolean {
    const places = [...new Set(checked)].map((path) => realPathOf(resolve(path)));
    return ({ file }) => {
      const path = resolve(this.#folder, file);
      return !existsSync(path) || places.some((place) => isInside(path, place));
    };
  }
}

/** The message of an unknown component goes on to count its uses, which change as the site grows. */
function lastingMessageOf({ id, message }: Diagnostic): string {
  return (id === "component-unknown" && /^.*?component "[^"]+"/.exec(message)?.[0]) || message;
}

function looseKeyOf({ file, id, message }: Entry): string {
  return JSON.stringify([file, id, message]);
}

function exactKeyOf(entry: Entry): string {
  return looseKeyOf(entry) + entry.text;
}
