import { stringOf } from "@marquetry/source-kit";
import type { Spec } from "../spec/spec.ts";
import { type Shape, shapeOf } from "./shape.ts";
import { allowedValues, choicesOf } from "./variants.ts";

const MOST_CHOICES = 4;

/** As in `Cat[]`, `string<date>` or `integer | null`. */
export function typeNameOf(spec: Spec, shape: Shape, depth = 0): string {
  const names = depth > 3 ? [shape.name ?? "…"] : namesOf(spec, shape, depth);
  const all = [...new Set([...names, ...(shape.nullable ? ["null"] : [])])];
  return (all.length > MOST_CHOICES ? [...all.slice(0, MOST_CHOICES - 1), "…"] : all).join(" | ") || "any";
}

function namesOf(spec: Spec, shape: Shape, depth: number): string[] {
  const { name, types, keys, choices } = shape;
  if (types.length === 0 && choices.length > 0) {
    if (name && depth > 0) return [name];
    const variants = choicesOf(spec, shape)[0]?.variants.slice(0, MOST_CHOICES * 2) ?? [];
    return variants.map((one) => typeNameOf(spec, one.shape, depth + 1));
  }
  if (types.length === 0) {
    const [value] = allowedValues(shape);
    return value === undefined ? (name ? [name] : []) : [typeof value];
  }
  return types.map((type) => {
    if (type === "object") return name ?? type;
    if (type !== "array") return stringOf(keys.format) ? `${type}<${stringOf(keys.format)}>` : type;
    const inner = (schema: unknown): string => typeNameOf(spec, shapeOf(spec, schema), depth + 1);
    if (Array.isArray(keys.prefixItems)) return `[${keys.prefixItems.slice(0, 8).map(inner).join(", ")}]`;
    const item = inner(keys.items);
    return item.includes(" | ") ? `(${item})[]` : `${item}[]`;
  });
}

const LIMITS = [
  ...["minimum", "exclusiveMinimum", "maximum", "exclusiveMaximum", "multipleOf"],
  ...["minLength", "maxLength", "pattern", "minItems", "maxItems", "uniqueItems"],
  ...["minProperties", "maxProperties", "readOnly", "writeOnly"],
];

/** As in `≥ 1` and `maxLength: 20`, which read alike in every language. */
export function limitsOf({ keys }: Shape): string[] {
  const signs: Record<string, string> = {
    minimum: keys.exclusiveMinimum === true ? ">" : "≥",
    maximum: keys.exclusiveMaximum === true ? "<" : "≤",
    exclusiveMinimum: ">",
    exclusiveMaximum: "<",
  };
  return LIMITS.flatMap((key) => {
    const value = keys[key];
    if (typeof value === "boolean") return value && !signs[key] ? [key] : [];
    return stringOf(value) === undefined ? [] : [`${signs[key] ?? `${key}:`} ${stringOf(value)}`];
  });
}
