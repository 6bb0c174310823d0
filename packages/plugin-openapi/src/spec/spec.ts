import { posix } from "node:path";
import { isRecord, nearest, percentDecoded } from "@marquetry/core/kit";
import type { SiteFolder } from "@marquetry/site-model";
import { type Data, dataOf, isExternal, stringOf } from "@marquetry/source-kit";
import { SpecFiles } from "./spec-files.ts";

export type Reference = Data & { $ref: string };
type Target = { value: unknown } | { fault: string; hint?: string; file?: string };

export const isReference = (value: unknown): value is Reference =>
  isRecord(value) && typeof value.$ref === "string";

/** What a `$ref` calls its target: its last key, or else its file's name. */
export function nameOfTarget(ref: string): string {
  const last = percentDecoded(ref.replace(/#\/?$/, "").split(/[/#]/).at(-1) ?? "");
  return unescaped(last).replace(/\.(?:json|ya?ml)$/i, "");
}

const unescaped = (key: string): string => key.replaceAll("~1", "/").replaceAll("~0", "~");

/** A spec as it is written. A `$ref` is followed only when asked, so cycles and sharing cost nothing. */
export class Spec {
  readonly file: string;
  readonly files: SpecFiles;

  /** With a `document`, `file` is the page that carries it. */
  constructor(folder: SiteFolder, file: string, document?: Data) {
    this.file = posix.join(".", file);
    this.files = new SpecFiles(folder);
    if (document) this.files.keep(this.file, { data: document });
  }

  get root(): Data {
    return dataOf(this.files.get(this.file).data);
  }

  get info(): Data {
    return this.table(this.root.info);
  }

  get title(): string {
    return stringOf(this.info.title) ?? "API";
  }

  get schemas(): Data {
    return this.table(this.table(this.root.components).schemas ?? this.root.definitions);
  }

  /** One step of a `$ref`, which is relative to the file that holds `holder`. */
  target(ref: string, holder: object): Target {
    const [path = "", pointer = ""] = ref.split("#");
    if (isExternal(path))
      return {
        fault: "nothing is downloaded",
        hint: "Save that file beside the spec, and name it by its path.",
      };
    const from = this.files.fileOf(holder) ?? this.file;
    const start = path.startsWith("/") ? "." : posix.dirname(from);
    const file = path === "" ? from : posix.join(start, percentDecoded(path));
    const { data, unreadable, invalid } = this.files.get(file);
    if (unreadable || invalid) return { fault: unreadable ?? "that file is not valid", file };
    const found = valueAt(data, pointer);
    // Specs that are joined by a tool often point from a part into the main file.
    const inMain = "fault" in found && path === "" ? valueAt(this.root, pointer) : found;
    return "value" in inMain ? inMain : found;
  }

  /** The value at the end of any `$ref`s, with the keys that stand beside them. Undefined if one is broken. */
  resolve(value: unknown): unknown {
    const chain = new Set<Reference>();
    let current = value;
    while (isReference(current)) {
      if (chain.has(current)) return undefined;
      chain.add(current);
      const target = this.target(current.$ref, current);
      current = "value" in target ? target.value : undefined;
    }
    const beside = [...chain].reverse().flatMap(({ $ref, ...rest }) => Object.entries(rest));
    return isRecord(current) && beside.length > 0 ? { ...current, ...Object.fromEntries(beside) } : current;
  }

  table(value: unknown): Data {
    return dataOf(this.resolve(value));
  }

  /** The tables of a list, without those that are broken. */
  tables(value: unknown): Data[] {
    const list = this.resolve(value);
    return Array.isArray(list) ? list.map((item) => this.resolve(item)).filter(isRecord) : [];
  }

  /** The keys of a table with the table under each. */
  entries(value: unknown): [string, Data][] {
    return Object.entries(this.table(value)).map(([key, item]) => [key, this.table(item)]);
  }

  text(value: unknown): string | undefined {
    return stringOf(this.resolve(value));
  }
}

function valueAt(data: unknown, pointer: string): Target {
  let value = data;
  for (const key of percentDecoded(pointer).replace(/^\/?/, "/").split("/").slice(1).map(unescaped)) {
    if (key === "") continue;
    const table = typeof value === "object" && value !== null ? (value as Data) : {};
    if (!Object.hasOwn(table, key)) {
      const similar = nearest(key, Object.keys(table));
      return { fault: `there is no \`${key}\``, hint: similar && `Did you mean \`${similar}\`?` };
    }
    value = table[key];
  }
  return { value };
}
