import type { Diagnostic, Point, Problem } from "@marquetry/core";
import { decode, diagnose, escapeRegExp, messageOf } from "@marquetry/core/kit";
import type { SiteFolder } from "@marquetry/site-model";
import { lineFinder, parseData } from "./parse.ts";

export interface SpecFile {
  text?: string;
  data?: unknown;
  /** Why it cannot be read, as the end of a sentence. */
  unreadable?: string;
  /** What is wrong with its text. */
  invalid?: Diagnostic;
  lineOf?: (keys: string[]) => number;
}

interface Place {
  file: string;
  parent?: object;
  key?: string;
}

/** The files of one spec, each read when it is first needed, and where each of their tables is written. */
export class SpecFiles {
  private folder: SiteFolder;
  private readonly files = new Map<string, SpecFile>();
  private readonly places = new WeakMap<object, Place>();

  constructor(folder: SiteFolder) {
    this.folder = folder;
  }

  get(file: string): SpecFile {
    const known = this.files.get(file);
    if (known) return known;
    const read = this.read(file);
    if (read.text !== undefined) Object.assign(read, contentOf(read.text, file));
    this.keep(file, read);
    return read;
  }

  keep(file: string, content: SpecFile): void {
    this.files.set(file, content);
    const pending: [unknown, Place][] = [[content.data, { file }]];
    for (const [value, place] of pending) {
      if (typeof value !== "object" || value === null || this.places.has(value)) continue;
      this.places.set(value, place);
      for (const [key, child] of Object.entries(value))
        if (typeof child === "object") pending.push([child, { file, parent: value, key }]);
    }
  }

  /** Reads the files again through a page's folder, so that `serve` knows the page to depend on them. */
  refresh(folder: SiteFolder): void {
    this.folder = folder;
    for (const [file, { text }] of this.files) if (this.read(file).text !== text) this.files.delete(file);
  }

  fileOf(table: object): string | undefined {
    return this.places.get(table)?.file;
  }

  /** The first place at which a link to an address is written, in the files that were read. */
  search(address: string): { file: string; point: Point } | undefined {
    const written = new RegExp(`(?<=\\]\\(<?|\\]: )${escapeRegExp(address)}(?![\\w/#.-])`);
    for (const [file, { text }] of this.files) {
      const offset = text?.includes(address) ? text.search(written) : -1;
      if (text === undefined || offset < 0) continue;
      const lines = text.slice(0, offset).split("\n");
      return { file, point: { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1, offset } };
    }
    return undefined;
  }

  /** A problem at the line of a table, or of one of its keys. */
  diagnose(problem: Problem, table: object, key?: string): Diagnostic {
    const keys = key === undefined ? [] : [key];
    for (let at = this.places.get(table); at?.parent; at = this.places.get(at.parent))
      keys.unshift(at.key ?? "");
    const file = this.fileOf(table) ?? ".";
    const content = this.get(file);
    content.lineOf ??= lineFinder(content.text ?? "");
    return diagnose(problem, file, { line: content.lineOf(keys) || 1, column: 1 });
  }

  private read(file: string): SpecFile {
    try {
      const bytes = this.folder.readNamed(file);
      const text = bytes && decode(bytes, file).text;
      if (text !== undefined) return { text };
      return { unreadable: bytes ? "it is not text" : "there is no such file" };
    } catch (error) {
      return { unreadable: messageOf(error) };
    }
  }
}

function contentOf(text: string, file: string): SpecFile {
  if (/\.(?:mdx?|txt)$/i.test(file)) return { data: text };
  const parsed = parseData(text);
  if ("data" in parsed) return parsed;
  const problem = {
    id: "openapi-invalid",
    message: `This file is not valid JSON or YAML, so it was not read: ${parsed.fault.split("\n")[0]}.`,
    hint: "Check the brackets, commas, quotes and indentation near this line.",
  };
  return { invalid: diagnose(problem, file, { line: parsed.line, column: 1 }) };
}
