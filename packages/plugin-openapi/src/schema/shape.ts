import { isRecord } from "@marquetry/core/kit";
import { type Data, listOf, stringOf, stringsOf } from "@marquetry/source-kit";
import { isReference, nameOfTarget, type Spec } from "../spec/spec.ts";

/** A schema with its `$ref` and `allOf` merged, one level deep. */
export interface Shape {
  /** The name of the schema that it refers to. */
  name?: string;
  /** Its keywords, of which the outermost wins. */
  keys: Data;
  types: string[];
  nullable: boolean;
  properties: Map<string, unknown>;
  required: Set<string>;
  /** The `oneOf` and `anyOf` that leave more than one choice. */
  choices: { kind: "oneOf" | "anyOf"; options: unknown[] }[];
  /** Every table that was merged into it. */
  parts: Set<unknown>;
  /** The parts that hold fields. Two shapes with the same are drawn alike. */
  core: Data[];
}

/** The parts in `outer` are left out, since a variant often extends the schema that lists it. */
export function shapeOf(spec: Spec, schema: unknown, outer?: Set<unknown>): Shape {
  const shape: Shape = {
    keys: {},
    types: [],
    nullable: false,
    properties: new Map(),
    required: new Set(),
    choices: [],
    parts: new Set(outer),
    core: [],
  };
  shape.name = merge(spec, shape, schema);
  const { type, items, prefixItems, additionalProperties, nullable } = shape.keys;
  const types = listOf(type).map((one) => stringOf(one) ?? "null");
  shape.nullable ||= types.includes("null") || nullable === true || shape.keys["x-nullable"] === true;
  shape.types = types.filter((one) => one !== "null");
  if (types.length > 0) return shape;
  if (items ?? prefixItems) shape.types = ["array"];
  else if (shape.properties.size > 0 || additionalProperties) shape.types = ["object"];
  return shape;
}

/** Returns the name by which the schema is known, if it is no more than one named schema. */
function merge(spec: Spec, shape: Shape, schema: unknown): string | undefined {
  if (!isRecord(schema) || shape.parts.has(schema)) return undefined;
  shape.parts.add(schema);
  const included = [...listOf(schema.allOf)];
  for (const kind of ["oneOf", "anyOf"] as const) {
    const written = listOf(schema[kind]);
    const options = written.filter((option) => !isNull(spec.table(option)));
    shape.nullable ||= options.length < written.length;
    if (options.length === 1) included.push(options[0]);
    else if (options.length > 1) shape.choices.push({ kind, options });
  }
  const target = isReference(schema) ? spec.target(schema.$ref, schema) : undefined;
  if (target && "value" in target) merge(spec, shape, target.value);
  const names = included.flatMap((part) => merge(spec, shape, part) ?? []);

  for (const [key, value] of Object.entries(schema)) if (value !== undefined) shape.keys[key] = value;
  for (const name of stringsOf(schema.required)) shape.required.add(name);
  for (const [name, property] of Object.entries(spec.table(schema.properties))) {
    const earlier = shape.properties.get(name);
    shape.properties.set(name, earlier ? { allOf: [earlier, property] } : property);
  }
  const holdsFields = schema.properties ?? schema.oneOf ?? schema.anyOf ?? schema.items;
  if (holdsFields || isRecord(schema.additionalProperties)) shape.core.push(schema);
  if (isReference(schema)) return nameOfTarget(schema.$ref);
  return names.length === 1 && !schema.properties ? names[0] : undefined;
}

const isNull = ({ type }: Data): boolean => type === "null";

export function isSameShape(one: Shape, other: Shape): boolean {
  return one.core.length === other.core.length && one.core.every((part, index) => part === other.core[index]);
}

/** Requests have no fields that are `readOnly`, and responses none that are `writeOnly`. */
export type Direction = "request" | "response" | "both";

export function isSent({ keys }: Shape, direction: Direction): boolean {
  if (direction === "both") return true;
  return keys[direction === "request" ? "readOnly" : "writeOnly"] !== true;
}
