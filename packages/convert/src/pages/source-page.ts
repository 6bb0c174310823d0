import { extname } from "node:path";
import type { Dialect, Document } from "@marquetry/core";
import { hasErrors } from "@marquetry/core/kit";
import type { Input } from "@marquetry/file-kit";
import { type Project, parseOptionsFor } from "@marquetry/site/project";

/** A page as it was read, ready to be written in another dialect. */
export interface SourcePage {
  file: string;
  bytes: Uint8Array;
  project: Project;
  document: Document;
}

/** Reads a page as it is written, with no transform run. `dialect` wins over the project's. */
export function readPage({ file, bytes }: Input, project: Project, dialect?: string): SourcePage {
  const { marquetry } = project;
  const name = dialect ?? (extname(file).toLowerCase() === ".json" ? "json" : undefined);
  const document = marquetry.parse(bytes, {
    ...parseOptionsFor(file, project),
    dialect: name && dialectIn(project, name),
    inlinePositions: true,
    transforms: false,
  });
  return { file, bytes, project, document };
}

/** A dialect as the project's configuration tunes it. */
export function dialectIn({ marquetry, defaultDialect, toolDialect }: Project, name: string): Dialect {
  for (const tuned of [defaultDialect, toolDialect]) {
    if (typeof tuned === "object" && tuned.name === name) return tuned;
  }
  return marquetry.registry.dialect(name);
}

/** Whether reading gave nothing worth converting, as with a binary file, or a part of an include bomb. */
export function isUnread({ document }: SourcePage): boolean {
  if (document.diagnostics.some(({ id }) => id === "limit-page-size")) return true;
  return document.tree.children.length === 0 && hasErrors(document.diagnostics);
}

/** A page that is in the dialect already keeps its name, and `.markdown` is as good as `.md`. */
export function extensionIn(target: Dialect, { file, document }: SourcePage): string {
  if (target.name === "json") return ".json";
  const current = extname(file);
  const wanted = target.extension ?? ".md";
  const isAsGood = [wanted, wanted === ".md" && ".markdown"].includes(current.toLowerCase());
  return isAsGood || document.dialect === target.name ? current : wanted;
}
