import { isRecord } from "@marquetry/core/kit";
import type { Environment } from "minijinja-js";
import { jinjaLibrary } from "./library.ts";

/** How many instructions a page may take. */
export const MOST_STEPS = 1_000_000;

/** A Jinja that knows nothing of the host: no files, no environment, and no functions but one filter. */
export function openEnvironment(values: unknown): Environment {
  const library = jinjaLibrary();
  const environment = new library.Environment();
  environment.enablePyCompat();
  environment.undefinedBehavior = "chainable";
  environment.keepTrailingNewline = true;
  environment.fuel = MOST_STEPS;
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
