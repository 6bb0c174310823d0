import type { IncludedFile, ReadContext, Span } from "@marquetry/core";
import { folderOf, joinPath, partsOf, relativePath } from "@marquetry/core/kit";
import { type Reference, readReference, type SnippetOptions } from "./notation.ts";

export interface Snippet extends Omit<Reference, "path"> {
  /** The file as an `include` names it: from the file that is being read. */
  src: string;
  file: IncludedFile;
  parts?: Span[];
}

export function baseFolders({ basePaths = ["."] }: SnippetOptions, root: string): string[] {
  return basePaths.map((path) => joinPath(root, path));
}

export function lookUp(
  path: string,
  offset: number,
  options: SnippetOptions,
  context: ReadContext,
): IncludedFile | undefined {
  for (const base of baseFolders(options, context.root)) {
    // A base path may name one file, which is then found by its name.
    const isNamed = joinPath(folderOf(base), path) === base;
    const file =
      context.findFile(path, offset, base) ??
      (isNamed ? context.findFile(path, offset, folderOf(base)) : undefined);
    if (file) return file;
  }
  return undefined;
}

export function srcOf(file: string, context: ReadContext): string {
  return relativePath(folderOf(context.file), file);
}

/** A snippet that is missing is reported, and is empty. */
export function findSnippet(
  written: string,
  offset: number,
  options: SnippetOptions,
  context: ReadContext,
): Snippet {
  return findReference(readReference(written), offset, options, context);
}

export function snippetText({ file, parts }: Snippet): string {
  const text = parts?.map(({ start, end }) => file.text.slice(start, end)).join("") ?? file.text;
  return text.replace(/\n$/, "");
}

export function findReference(
  { path, ...part }: Reference,
  offset: number,
  options: SnippetOptions,
  context: ReadContext,
): Snippet {
  const missing = (reason: string, hint: string): void => {
    const severity = options.checkPaths ? "error" : "warning";
    context.report(
      { id: "include-missing", severity, message: `Cannot include "${path}": ${reason}`, hint },
      offset,
    );
  };
  if (/^https?:\/\//.test(path)) {
    missing("addresses are not fetched.", "Save the file in the project, and include that.");
    return { ...part, src: path, file: { file: path, text: "" } };
  }

  // A page that is read without its site has only its own folder to go by.
  const file =
    lookUp(path, offset, options, context) ??
    (options.basePaths ? undefined : context.findFile(path, offset));
  if (!file) {
    const expected = joinPath(baseFolders(options, context.root)[0] ?? context.root, path);
    // In safe mode no file was looked for, and core has said so.
    if (!context.safe) missing("there is no such file.", `Check that ${expected} exists.`);
    return { ...part, src: srcOf(expected, context), file: { file: expected, text: "" } };
  }
  const snippet = { ...part, src: srcOf(file.file, context), file };
  if (part.lines === undefined && part.region === undefined) return snippet;
  const parts = partsOf(file.text, part);
  if (!parts)
    missing(
      `it has no part "${part.region}".`,
      `Mark it with \`--8<-- [start:${part.region}]\` and \`[end:…]\`.`,
    );
  return { ...snippet, parts: parts ?? [] };
}
