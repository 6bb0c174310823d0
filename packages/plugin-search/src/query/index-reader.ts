import { listFile, type Scope, shardFile, shardOf } from "../format/files.ts";

/** Gives the text of a file, by its path in the index's folder. */
export type ReadFile = (path: string) => Promise<string>;

/** Reads each file once, unless that fails. */
export function remembering(read: ReadFile): ReadFile {
  const texts = new Map<string, Promise<string>>();
  return (path) => {
    const text = texts.get(path) ?? read(path);
    texts.set(path, text);
    text.catch(() => texts.delete(path));
    return text;
  };
}

export class IndexReader {
  readonly scope: Scope;
  private readonly read: ReadFile;

  constructor(scope: Scope, read: ReadFile) {
    this.scope = scope;
    this.read = read;
  }

  /** The terms, with their postings, of the shard in which a term would be. */
  async shardWith(term: string): Promise<Map<string, string>> {
    const lines = await this.lines(shardFile(this.scope, shardOf(term, this.scope)));
    return new Map(lines.map((line) => line.split(" ") as [string, string]));
  }

  /** The words in some lists that pass a test, the commonest first. */
  async listed(lists: number[], test: (word: string) => boolean): Promise<string[]> {
    const lines = await Promise.all(lists.map((list) => this.lines(listFile(this.scope, list))));
    return [...new Set(lines.flat())]
      .filter((line) => test(line.slice(1)))
      .sort((left, right) => right.charCodeAt(0) - left.charCodeAt(0) || left.length - right.length)
      .map((line) => line.slice(1));
  }

  private async lines(path: string): Promise<string[]> {
    // Git may have changed the line ends of a site that is deployed through it.
    return (await this.read(path)).split(/\r?\n/).filter(Boolean);
  }
}
