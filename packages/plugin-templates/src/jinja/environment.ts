import { createRequire } from "node:module";
import { isRecord } from "@marquetry/core/kit";
import type { Environment } from "minijinja-js";

/** How many instructions a page may take. */
export const MOST_STEPS = 1_000_000;

/** A Jinja that knows nothing of the host: no files, no environment, and no functions but two filters. */
export function openEnvironment(values: unknown): Environment {
  // Loaded at first use, and still without `await`: most sites have no Jinja.
  const library = createRequire(import.meta.url)("minijinja-js") as typeof import("minijinja-js");
  const environment = new library.Environment();
  environment.enablePyCompat();
  environment.undefinedBehavior = "chainable";
  environment.keepTrailingNewline = true;
  environment.fuel = MOST_STEPS;
  environment.addFilter("as_in_python", asInPython);
  let orders: Map<string, string[]> | undefined;
  // The library sorts a table's keys, where Python keeps them as they are written.
  environment.addFilter("in_written_order", (items: unknown[]) => {
    orders ??= keyOrders(values, new Map());
    const keyOf = (item: unknown) => String(Array.isArray(item) ? item[0] : item);
    const order = orders.get(signatureOf(items.map(keyOf))) ?? [];
    return asPlain(items.toSorted((a, b) => order.indexOf(keyOf(a)) - order.indexOf(keyOf(b))));
  });
  return environment;
}

const signatureOf = (keys: string[]): string => keys.toSorted().join("\0");

function keyOrders(value: unknown, orders: Map<string, string[]>): Map<string, string[]> {
  if (isRecord(value)) orders.set(signatureOf(Object.keys(value)), Object.keys(value));
  if (isRecord(value) || Array.isArray(value))
    for (const inner of Object.values(value)) keyOrders(inner, orders);
  return orders;
}

/** The library hands tables over as maps, and takes them back as objects. */
function asPlain(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(asPlain);
  if (!(value instanceof Map)) return value;
  return Object.fromEntries([...value].map(([key, inner]) => [key, asPlain(inner)]));
}

function asInPython(value: unknown): unknown {
  if (typeof value === "boolean") return value ? "True" : "False";
  return asPlain(value) ?? "None";
}
