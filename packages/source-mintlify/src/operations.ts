import { posix } from "node:path";
import type { ApiExtensions, ApiSubject, SiteFolder } from "@marquetry/site-model";
import {
  compareText,
  type Data,
  dataOf,
  isExternal,
  listOf,
  type OutlinedOperation,
  readApiOutline,
  stringOf,
} from "@marquetry/source-kit";

export interface Operation {
  subject: ApiSubject;
  /** As in `GET /cats`. */
  name: string;
  method: string;
  path: string;
  summary?: string;
  description?: string;
  tag?: string;
  /** What the navigation calls its tag. */
  group?: string;
  /** The address that the specification gives its page. */
  href?: string;
  /** The front matter that the specification gives its page. */
  metadata: Data;
  hidden: boolean;
}

export const EXTENSIONS: ApiExtensions = {
  hidden: ["x-hidden"],
  excluded: ["x-excluded"],
  href: ["x-mint", "href"],
  title: ["x-mint", "metadata", "title"],
  label: ["x-mint", "metadata", "sidebarTitle"],
  content: ["x-mint", "content"],
  tagLabel: ["x-group"],
};

/** The order in which the operations of one path get their addresses. */
const METHODS = ["get", "put", "post", "delete", "options", "head", "patch", "trace"];
/** `/api.json GET /cats`, in which the file may be left out. */
const REFERENCE = new RegExp(`^(?:(\\S+)\\s+)?(${METHODS.join("|")}|webhook)\\s+(\\S+)$`, "i");
const SPEC_SIGN = /^(?:["']?(?:openapi|swagger)["']?:\s*["']?\d)|"(?:openapi|swagger)"\s*:\s*"\d/m;

export const namesOperation = (text: string): boolean => REFERENCE.test(text);
export const specFileOf = (written: string): string =>
  isExternal(written) ? written : posix.join(".", written);

/** The operations of a site's OpenAPI files, each of which is read once. None is downloaded. */
export class Operations {
  private readonly folder: SiteFolder;
  private readonly files: string[];
  private readonly byFile = new Map<string, Operation[]>();
  private specs: string[] | undefined;

  constructor(folder: SiteFolder, files: string[]) {
    this.folder = folder.quiet();
    this.files = files;
  }

  in(written: string): Operation[] {
    const file = specFileOf(written);
    const known = this.byFile.get(file);
    if (known) return known;
    const { operations, tags } = readApiOutline(this.folder, file);
    const paths = operations.map(({ path }) => path);
    const rank = ({ path, method }: OutlinedOperation): number =>
      paths.indexOf(path) * METHODS.length + METHODS.indexOf(method);
    const listed = operations
      .filter(({ fields }) => !fields["x-excluded"])
      .sort((left, right) => rank(left) - rank(right))
      .map((operation) => operationOf(operation, file, tags));
    this.byFile.set(file, listed);
    return listed;
  }

  /** What a page's `openapi` names. With no file, every specification of the site is tried. */
  find(reference: string, files?: string[]): Operation | undefined {
    const [, file, written, path = ""] = REFERENCE.exec(reference) ?? [];
    if (written === undefined) return undefined;
    const method = written.toLowerCase();
    const name = `${method === "webhook" ? method : method.toUpperCase()} ${path}`;
    const specs = file ? this.named(file) : (files?.map(specFileOf) ?? this.all());
    for (const spec of specs) {
      const found = this.in(spec).find((operation) => operation.name === name);
      if (found) return found;
    }
    return { subject: { specs, operation: name }, name, method, path, metadata: {}, hidden: false };
  }

  /** What a page's `openapi-schema` names: a key, after its file or alone. */
  schema(reference: string): ApiSubject {
    const [, file, schema = reference] = /^(\S+\.(?:json|ya?ml))\s+(.+)$/i.exec(reference) ?? [];
    return { specs: file ? this.named(file) : this.all(), schema };
  }

  /** Older sites name a specification without its folder or its extension. */
  private named(written: string): string[] {
    const file = specFileOf(written);
    if (isExternal(file) || this.folder.has(file)) return [file];
    const fits = (spec: string): boolean =>
      [spec, spec.replace(/\.\w+$/, "")].some((path) => `/${path}`.endsWith(`/${file}`));
    const found = this.all().filter(fits);
    return found.length > 0 ? found : [file];
  }

  private all(): string[] {
    this.specs ??= this.files
      .filter((file) => /\.(?:json|ya?ml)$/i.test(file) && SPEC_SIGN.test(this.folder.readText(file) ?? ""))
      .sort(compareText);
    return this.specs;
  }
}

function operationOf(operation: OutlinedOperation, spec: string, tags: Data[]): Operation {
  const { name, path, fields } = operation;
  const tag = stringOf(listOf(fields.tags)[0]);
  const own = dataOf(fields["x-mint"]);
  return {
    subject: { specs: [spec], operation: name, extensions: { content: EXTENSIONS.content } },
    name,
    method: operation.isWebhook ? "webhook" : operation.method,
    path,
    summary: stringOf(fields.summary),
    description: stringOf(fields.description)?.split(/\n\s*\n/, 1)[0],
    tag,
    group: stringOf(tags.find((one) => one.name === tag)?.["x-group"]) ?? tag,
    href: stringOf(own.href),
    metadata: { deprecated: fields.deprecated, groups: own.groups, ...dataOf(own.metadata) },
    hidden: fields["x-hidden"] === true,
  };
}
