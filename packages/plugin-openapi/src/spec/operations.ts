import type { Diagnostic } from "@marquetry/core";
import { isRecord } from "@marquetry/core/kit";
import { type Data, listOf, stringOf } from "@marquetry/source-kit";
import { isReference, type Spec } from "./spec.ts";

const METHODS = ["get", "put", "post", "delete", "options", "head", "patch", "trace", "query"];
const PATH_KEYS = /^(?:x-.*|\$ref|summary|description|servers|parameters|additionalOperations)$/;

export interface Operation {
  /** `GET /cats`, or `webhook POST catBorn`. No two of a spec have the same. */
  name: string;
  /** In capitals. */
  method: string;
  /** For a webhook, its key. */
  path: string;
  isWebhook: boolean;
  id?: string;
  summary?: string;
  tags: string[];
  data: Data;
  /** What it shares with the other methods of its path. */
  shared: Data;
}

/** The operations and webhooks, in the order of the spec. What is no operation is added to `faults`. */
export function operationsOf(spec: Spec, faults?: Diagnostic[]): Operation[] {
  const { paths, webhooks = spec.root["x-webhooks"] } = spec.root;
  if (paths !== undefined && !isRecord(paths))
    faults?.push(misshapen(spec, spec.root, "paths", "a table of paths"));
  return [...operationsIn(spec, paths, false, faults), ...operationsIn(spec, webhooks, true, faults)];
}

/** The operations of a table of paths, of webhooks, or of a callback's expressions. */
export function operationsIn(
  spec: Spec,
  paths: unknown,
  isWebhook: boolean,
  faults?: Diagnostic[],
): Operation[] {
  const items = spec.table(paths);
  return Object.entries(items).flatMap(([path, item]) => {
    if (path.startsWith("x-")) return [];
    if (!isRecord(item)) faults?.push(misshapen(spec, items, path, "a table of methods"));
    const shared = spec.table(item);
    return Object.entries(shared).flatMap(([key, written]): Operation[] => {
      if (PATH_KEYS.test(key)) return [];
      const data = spec.resolve(written);
      if (!METHODS.includes(key.toLowerCase()) || !isRecord(data)) {
        if (!isReference(written) || data !== undefined)
          faults?.push(misshapen(spec, shared, key, "a method such as `get`, with a table under it"));
        return [];
      }
      const method = key.toUpperCase();
      const name = `${isWebhook ? "webhook " : ""}${method} ${path}`;
      const tags = listOf(data.tags).flatMap((tag) => stringOf(tag) ?? []);
      const summary = (spec.text(data.summary) ?? spec.text(shared.summary))?.replace(/\s+/g, " ");
      return [{ name, method, path, isWebhook, id: stringOf(data.operationId), summary, tags, data, shared }];
    });
  });
}

function misshapen(spec: Spec, table: Data, key: string, expected: string): Diagnostic {
  const problem = {
    id: "openapi-invalid",
    message: `\`${key}\` is left out.`,
    hint: `It must be ${expected}.`,
  };
  return spec.files.diagnose(problem, spec.files.fileOf(table) ? table : spec.root, key);
}

/** By `GET /cats`, `webhook catBorn` or an `operationId`. */
export function findOperation(operations: Operation[], written: string): Operation | undefined {
  const wanted = written.trim().replace(/\s+/g, " ");
  const [word = "", ...rest] = wanted.split(" ");
  const path = rest.join(" ");
  const kindOf = ({ isWebhook, method }: Operation): string => (isWebhook ? "WEBHOOK" : method);
  return (
    operations.find(({ name, id }) => name === wanted || id === wanted) ??
    operations.find((operation) => operation.path === path && kindOf(operation) === word.toUpperCase())
  );
}

/** Its summary, or else its id in words, or else its method and path. */
export function titleOf({ summary, id, method, path, isWebhook }: Operation): string {
  const spaced = id?.replace(/(?<=[a-z\d])[A-Z](?=[a-z])/g, (first) => ` ${first.toLowerCase()}`);
  const worded = spaced?.replace(/(?<=[a-z])(?=[A-Z])|[-_]+/g, " ").trim();
  return (
    summary ??
    (worded?.replace(/^./, (first) => first.toUpperCase()) || (isWebhook ? path : `${method} ${path}`))
  );
}

/** The value at a path of keys. */
export function extensionOf(spec: Spec, data: Data, keys: string[] | undefined): unknown {
  return keys?.reduce<unknown>((value, key) => spec.table(value)[key], data);
}
