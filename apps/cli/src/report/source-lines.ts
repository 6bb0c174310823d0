import { decode } from "@marquetry/core";

export type ReadSource = (file: string) => string | Uint8Array | undefined;

/** The lines that diagnostics point at. Each file is read once. */
export class SourceLines {
  readonly #read: ReadSource;
  readonly #files = new Map<string, string[]>();

  constructor(read: ReadSource) {
    this.#read = read;
  }

  line(file: string, number: number): string | undefined {
    const lines = this.#files.get(file) ?? this.#load(file);
    this.#files.set(file, lines);
    return lines[number - 1];
  }

  #load(file: string): string[] {
    try {
      const content = this.#read(file);
      const text = content instanceof Uint8Array ? decode(content, file).text : content;
      return text?.split(/\r\n?|\n/) ?? [];
    } catch {
      // That the file cannot be read is often what the diagnostic says.
      return [];
    }
  }
}
