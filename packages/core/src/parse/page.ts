import { type Diagnostic, diagnose, type Problem } from "../diagnostics/diagnostic.ts";
import { LIMITS } from "../limits.ts";
import type { ParseOptions } from "../plugin/parse-options.ts";
import type { IncludedFile } from "../plugin/syntax.ts";
import type { Registry } from "../registry.ts";
import type { SourceFile } from "../text/source-file.ts";
import type { FrontMatter } from "../tree/document.ts";
import type { Definition, Image, Parent, Point, Position } from "../tree/nodes.ts";
import type { Grammar } from "./grammar.ts";
import type { OwnDefinitions } from "./own-definitions.ts";

const FREE_REPETITION = 64 * 1024;

/** Inline Markdown cut out of a file, and waiting for the page's definitions to be known. */
export interface InlineText {
  node: Parent;
  file: SourceFile;
  text: string;
  /** Pairs of an offset in `text` and the same place in the file, one for each piece that `text` joins. */
  pieces: number[];
}

/** What a page and the files that it includes share while they are parsed. */
export class Page {
  readonly diagnostics: Diagnostic[] = [];
  readonly definitions = new Map<string, Definition>();
  /** By file, where a page has includes and its dialect keeps their labels apart. */
  ownDefinitions: Map<string | undefined, OwnDefinitions> | undefined;
  /** An entry is emptied once it is read. */
  readonly inlineTexts: (InlineText | undefined)[] = [];
  /** Images whose label holds text that is yet to be parsed, so that their `alt` is not final. */
  readonly lateLabels: { image: Image; label: Parent }[] = [];
  readonly includes = new Set<string>();
  readonly fileContents = new Map<string, string | Uint8Array | undefined>();
  readonly inclusions = new Map<SourceFile, IncludedFile>();
  readonly memory = new Map<string, unknown>();
  /** The size so far, with includes. */
  size = 0;
  #repeated = 0;
  /** By message. One key for both would copy the message for each place. */
  readonly #reportedPlaces = new Map<string, Set<string>>();

  constructor(
    readonly registry: Registry,
    readonly grammar: Grammar,
    readonly options: ParseOptions,
    readonly frontmatter: FrontMatter,
  ) {}

  /** Counts one more use of a definition. A long one, used often, would square the size of the output. */
  mayRepeat(length: number): boolean {
    if (this.#repeated + length > FREE_REPETITION + this.size * LIMITS.repetition) return false;
    this.#repeated += length;
    return true;
  }

  /** Rules see some lines twice, so the same problem at the same place counts once. */
  report(problem: Problem, file: string | undefined, at: Point | Position | undefined): void {
    const start = at && "start" in at ? at.start : at;
    const isLimit = problem.id.startsWith("limit-");
    const [key, place] = isLimit ? [problem.id, ""] : [problem.message, `${file}:${start?.offset}`];
    const places = this.#reportedPlaces.get(key) ?? new Set();
    if (places.has(place)) return;
    this.#reportedPlaces.set(key, places.add(place));
    this.diagnostics.push(diagnose(problem, file, at));
  }
}

export const TOO_DEEP: Problem = {
  id: "limit-nesting",
  severity: "error",
  message: `This is past the limit of ${LIMITS.nesting} levels of nesting, so it is kept as plain text.`,
  hint: "Look for closing markers that are missing above.",
};

export const TOO_LARGE: Problem = {
  id: "limit-page-size",
  severity: "error",
  message: `This page is past the limit of ${LIMITS.pageSize / 2 ** 20} MiB, counting what it includes.`,
  hint: "Split it into several pages.",
};

export const TOO_REPETITIVE: Problem = {
  id: "limit-repetition",
  severity: "error",
  message: `Link definitions are repeated past the limit of ${LIMITS.repetition} times the page's size, so this link and later ones are kept as plain text.`,
  hint: "Shorten the definition, or use it less often. Put embedded pictures in files.",
};

export function unclosed(opener: string, closer: string): Problem {
  return {
    id: "container-unclosed",
    message: `${quoteMarker(opener)} is never closed.`,
    hint: `Add \`${closer}\` where its content ends.`,
  };
}

export function strayCloser(closer: string): Problem {
  return {
    id: "closer-stray",
    message: `${quoteMarker(closer)} closes nothing.`,
    hint: "Remove it, or check the spelling of the marker that it should close.",
  };
}

function quoteMarker(marker: string): string {
  const start = marker.slice(0, 60).split("\n", 1)[0]?.trim() ?? "";
  return `\`${start}${start.length < marker.trimEnd().length ? "…" : ""}\``;
}
