import { posix } from "node:path";
import type { SiteFolder } from "@marquetry/site-model";
import { isExternal } from "../addresses/urls.ts";
import { readDataFile } from "./data-file.ts";
import { type Data, dataOf, listOf, stringOf } from "./loose-data.ts";

/** What an OpenAPI spec lists, for a source whose tool makes a page of each. Nothing in it is checked. */
export interface ApiOutline {
  info: Data;
  tags: Data[];
  tagGroups: Data[];
  operations: OutlinedOperation[];
  /** By their keys. Read when it is asked for, since each may be a file. */
  schemas(): [string, Data][];
}

/** An operation or a webhook, whose `path` is then its key. */
export interface OutlinedOperation {
  /** As an `ApiSubject` names it: `GET /cats`, or `webhook catBorn`. */
  name: string;
  method: string;
  path: string;
  isWebhook: boolean;
  /** As the spec has them. */
  fields: Data;
}

/** A table, and the file in which its references start. */
type Placed = [data: Data, file: string];

const METHOD = /^(?:get|put|post|delete|options|head|patch|trace)$/i;
const LONGEST_CHAIN = 10;

/** Follows `$ref` only as far as the operations. It reports no fault, which is left to what draws the pages. */
export function readApiOutline(site: SiteFolder, spec: string): ApiOutline {
  const folder = site.quiet();
  const files = new Map<string, unknown>();

  function read(file: string): unknown {
    if (!files.has(file))
      files.set(file, !isExternal(file) && folder.has(file) && readDataFile(folder, file));
    return files.get(file);
  }

  function followed(value: unknown, file: string, steps = 0): Placed {
    const { $ref: reference, ...own } = dataOf(value);
    if (typeof reference !== "string" || isExternal(reference) || steps > LONGEST_CHAIN) return [own, file];
    const [path = "", pointer = ""] = reference.split("#").map(decoded);
    const target = path ? posix.join(posix.dirname(file), path) : file;
    const keys = pointer.split("/").slice(1);
    const found = keys.reduce(
      (at, key) => dataOf(at)[key.replaceAll("~1", "/").replaceAll("~0", "~")],
      read(target),
    );
    const [data, holder] = followed(found, target, steps + 1);
    return [{ ...data, ...own }, holder];
  }

  function membersOf(value: unknown, file: string): [string, Placed][] {
    const [table, holder] = followed(value, file);
    return Object.entries(table).map(([key, member]) => [key, followed(member, holder)]);
  }

  function operationsIn(paths: unknown, isWebhook: boolean): OutlinedOperation[] {
    return membersOf(paths, spec).flatMap(([path, [item, file]]) =>
      Object.keys(item)
        .filter((method) => METHOD.test(method))
        .map((method) => {
          const name = `${isWebhook ? "webhook" : method.toUpperCase()} ${path}`;
          const [fields] = followed(item[method], file);
          return { name, method: method.toLowerCase(), path, isWebhook, fields };
        }),
    );
  }

  const top = dataOf(read(spec));
  const named = (list: unknown): Data[] =>
    listOf(list)
      .map(dataOf)
      .filter(({ name }) => stringOf(name));
  return {
    info: followed(top.info, spec)[0],
    tags: named(top.tags),
    tagGroups: named(top["x-tagGroups"]),
    operations: [...operationsIn(top.paths, false), ...operationsIn(top.webhooks ?? top["x-webhooks"], true)],
    schemas() {
      const [components, file] = followed(top.components, spec);
      return membersOf(components.schemas ?? top.definitions, file).map(([key, [schema]]) => [key, schema]);
    },
  };
}

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}
