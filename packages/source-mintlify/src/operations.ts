import { posix } from "node:path";
import type { SiteFolder } from "@marquetry/site-model";
import { type Data, dataOf, listOf, readDataFile, stringOf } from "@marquetry/source-kit";

export interface Operation {
  /** As in `GET /cats`. */
  name: string;
  summary?: string;
  description?: string;
  tag?: string;
  /** The address that the specification gives its page. */
  href?: string;
  hidden: boolean;
}

const METHOD = /^(?:get|put|post|delete|options|head|patch|trace)$/i;
/** `/api.json GET /cats`, in which the file may be left out. */
const REFERENCE = /^(?:(\S+)\s+)?(get|put|post|delete|options|head|patch|trace|webhook)\s+(\S+)$/i;

export const namesOperation = (text: string): boolean => REFERENCE.test(text);

/** The operations of a site's OpenAPI files, each of which is read once. None is downloaded. */
export class Operations {
  private readonly folder: SiteFolder;
  private readonly usualFiles: string[];
  private readonly byFile = new Map<string, Operation[]>();

  constructor(folder: SiteFolder, files: string[]) {
    // A faulty specification costs only titles, and is no fault of the site's.
    this.folder = folder.quiet();
    this.usualFiles = files.filter((file) => /(?:openapi|swagger).*\.(?:json|ya?ml)$/i.test(file));
  }

  in(written: string): Operation[] {
    const file = posix.join(".", written);
    const known = this.byFile.get(file);
    if (known) return known;
    const paths = dataOf(dataOf(this.folder.has(file) && readDataFile(this.folder, file)).paths);
    const operations = Object.entries(paths).flatMap(([path, methods]) =>
      Object.entries(dataOf(methods))
        .filter(([method, operation]) => METHOD.test(method) && !dataOf(operation)["x-excluded"])
        .map(([method, operation]) => operationOf(`${method.toUpperCase()} ${path}`, dataOf(operation))),
    );
    this.byFile.set(file, operations);
    return operations;
  }

  /** What a page's `openapi` names. */
  find(reference: string, files = this.usualFiles): Operation | undefined {
    const [, file, method, path] = REFERENCE.exec(reference) ?? [];
    if (method === undefined) return undefined;
    const name = `${method.toUpperCase()} ${path}`;
    const candidates = (file ? [file] : files).flatMap((candidate) => this.in(candidate));
    return candidates.find((operation) => operation.name === name) ?? { name, hidden: false };
  }
}

function operationOf(name: string, operation: Data): Operation {
  return {
    name,
    summary: stringOf(operation.summary),
    description: stringOf(operation.description)?.split(/\n\s*\n/, 1)[0],
    tag: stringOf(listOf(operation.tags)[0]),
    href: stringOf(dataOf(operation["x-mint"]).href),
    hidden: operation["x-hidden"] === true,
  };
}
