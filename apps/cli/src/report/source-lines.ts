import { decode } from "@marquetry/core/kit";

export type ReadSource = (file: string) => string | Uint8Array | undefined;

/** The lines that diagnostics point at. Diagnostics come sorted by file, so only the last file is kept. */
export class SourceLines {
  readonly #read: ReadSource;
  #last?: { file: string; lines: string[] };

  constructor(read: ReadSource) {
    this.#read = read;
  }

  line(file: string, number: number): string | undefined {
    if (this.#last?.file !== file) this.#last = { file, lines: this.#load(file) };
    return this.#last.lines[number - 1];
  }

  #load(file: string): string[] {
    try {
      const content = this.#read(file);
      const text = content instanceof Uint8Array ? decode(content, file).text : content;
      return text?.split(text.includes("\r") ? /\r\n?|\n/ : "\n") ?? [];
    } catch {
      // That the file cannot be read is often what the diagnostic says.
      return [];
    }
  }
}
