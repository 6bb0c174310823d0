import { MemoryFileSystem, openFolder } from "@marquetry/source-kit";
import { mkdocsSource } from "../src/index.ts";

/** The model of a site with these files, and its findings as `file:line id`. */
export async function described(files: Record<string, string>) {
  const placed = Object.entries(files).map(([file, text]) => [`/site/${file}`, text]);
  const folder = openFolder("/site", { fileSystem: new MemoryFileSystem(Object.fromEntries(placed)) });
  const model = await mkdocsSource.describe(folder);
  return { ...model, problems: folder.diagnostics.map(({ file, line, id }) => `${file}:${line} ${id}`) };
}
