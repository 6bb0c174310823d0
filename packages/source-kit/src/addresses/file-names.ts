import { posix } from "node:path";
import { folderOf, isIndexPage, nameOf, withoutPageExtension } from "./paths.ts";

/** Quartz's names have hyphens for spaces, and authors write either. */
const keyOf = (path: string): string =>
  withoutPageExtension(path).normalize().toLowerCase().replaceAll(" ", "-");

/** Finds files as wikilinks do: by name anywhere, in any letter case. */
export class FileNames {
  private readonly byName = new Map<string, { key: string; file: string }[]>();
  private readonly byAlias = new Map<string, string>();
  private readonly root: string;

  /** `root` is the folder in which a full path starts. */
  constructor(files: { file: string; names?: string[] }[], root: string) {
    this.root = root;
    const byDepth = files.toSorted((a, b) => a.file.split("/").length - b.file.split("/").length);
    for (const { file } of byDepth) this.add(keyOf(file), file);
    for (const { file, names = [] } of byDepth) {
      if (isIndexPage(file)) this.add(keyOf(posix.dirname(file)), file);
      for (const name of names) this.byAlias.set(keyOf(name), file);
    }
  }

  /** Of several, the one beside `from` is meant, else the one at that very path, else the highest. */
  find(name: string, from: string): string | undefined {
    const path = keyOf(name).replace(/\/$/, "");
    const candidates = this.byName.get(nameOf(path)) ?? [];
    const at = (folder: string) => {
      const wanted = posix.join(keyOf(folder), path).replace(/^\//, "");
      return candidates.find(({ key }) => key === wanted);
    };
    const found =
      (path.startsWith("/") ? undefined : at(folderOf(from))) ??
      at(this.root) ??
      candidates.find(({ key }) => key.endsWith(`/${path}`));
    return found?.file ?? this.byAlias.get(path);
  }

  /** The same, as a path from the folder of `from`. */
  pathFrom(name: string, from: string): string | undefined {
    const file = this.find(name, from);
    return file && posix.relative(`/${folderOf(from)}`, `/${file}`);
  }

  private add(key: string, file: string): void {
    const named = this.byName.get(nameOf(key)) ?? [];
    named.push({ key, file });
    this.byName.set(nameOf(key), named);
  }
}
