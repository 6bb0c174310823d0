import { isRecord } from "@marquetry/core/kit";
import { dataOf, listOf, numberOf, stringOf } from "@marquetry/source-kit";
import type { Spec } from "../spec/spec.ts";
import { type Direction, isSameShape, isSent, type Shape, shapeOf } from "./shape.ts";
import { allowedValues, choicesOf } from "./variants.ts";

const MOST_VALUES = 300;
/** What stands for the content of a file. */
export const FILE = "<file>";
const FORMATS: Record<string, string> = {
  "date-time": "2025-01-15T09:30:00Z",
  date: "2025-01-15",
  time: "09:30:00Z",
  duration: "PT1H",
  email: "user@example.com",
  uri: "https://example.com",
  url: "https://example.com",
  hostname: "example.com",
  ipv4: "192.0.2.1",
  ipv6: "2001:db8::1",
  uuid: "00000000-0000-4000-8000-000000000000",
  byte: "c3RyaW5n",
  binary: FILE,
};

/** The example that the author gave in the schema itself. */
export function writtenExample({ keys }: Shape): unknown {
  return keys.example ?? (Array.isArray(keys.examples) ? keys.examples[0] : undefined);
}

/** A value that fits a schema. It gets shallower until it is short enough to read. */
export function sampleOf(spec: Spec, schema: unknown, direction: Direction): unknown {
  let left = 0;
  let deepest = 0;

  function sample(shape: Shape, above: Shape[]): unknown {
    left--;
    const written = writtenExample(shape) ?? shape.keys.default ?? allowedValues(shape)[0];
    if (written !== undefined) return written;
    const isCut = left < 0 || above.length > deepest || above.some((outer) => isSameShape(outer, shape));
    if (isCut && shape.core.length > 0) return shape.types[0] === "array" ? [] : {};
    let value = ownSample(shape, [...above, shape]);
    const key = stringOf(dataOf(shape.keys.discriminator).propertyName);
    for (const first of choicesOf(spec, shape).flatMap(({ variants }) => variants[0] ?? [])) {
      const chosen = sample(first.shape, [...above, shape]);
      if (isRecord(value) && isRecord(chosen))
        value = { ...value, ...chosen, ...(key && first.tag && { [key]: first.tag }) };
      else if (shape.properties.size === 0) value = chosen;
    }
    return value;
  }

  function ownSample(shape: Shape, above: Shape[]): unknown {
    const { types, keys, properties } = shape;
    if (types[0] === "array")
      return listOf(keys.prefixItems ?? keys.items).map((item) => sample(shapeOf(spec, item), above));
    if (types[0] !== undefined && types[0] !== "object") return scalarOf(shape);
    const open = properties.size === 0 && isRecord(keys.additionalProperties);
    const named: [string, unknown][] = open
      ? [["key", keys.additionalProperties]]
      : [...properties].slice(0, MOST_VALUES);
    const fields = named
      .map(([name, property]) => ({ name, field: shapeOf(spec, property) }))
      .filter(({ field }) => isSent(field, direction));
    return Object.fromEntries(fields.map(({ name, field }) => [name, sample(field, above)]));
  }

  let value: unknown;
  for (deepest of [10, 5, 3, 2, 1, 0]) {
    left = MOST_VALUES;
    value = sample(shapeOf(spec, schema), []);
    if (left >= 0) break;
  }
  return value;
}

function scalarOf({ types: [type], keys }: Shape): unknown {
  if (type === "boolean") return true;
  if (type === "file") return FILE;
  if (type !== "integer" && type !== "number") return FORMATS[stringOf(keys.format) ?? ""] ?? "string";
  const above = numberOf(keys.exclusiveMinimum === true ? keys.minimum : keys.exclusiveMinimum);
  return above === undefined
    ? (numberOf(keys.minimum) ?? Math.min(0, numberOf(keys.maximum) ?? 0))
    : above + 1;
}
