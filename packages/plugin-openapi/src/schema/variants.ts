import { dataOf, listOf, stringOf } from "@marquetry/source-kit";
import { nameOfTarget, type Spec } from "../spec/spec.ts";
import { type Shape, shapeOf } from "./shape.ts";

interface Variant {
  label?: string;
  /** The value of the discriminator that chooses it. */
  tag?: string;
  shape: Shape;
}

export interface Choice {
  kind: "oneOf" | "anyOf";
  variants: Variant[];
}

/** A shape's choices, each variant without what all of them share. */
export function choicesOf(spec: Spec, shape: Shape): Choice[] {
  const mapping = dataOf(dataOf(shape.keys.discriminator).mapping);
  const mapped = Object.entries(mapping).map(([tag, ref]) => ({ tag, ref: stringOf(ref) ?? "" }));
  if (shape.choices.length === 0) return heirsOf(spec, shape, mapping);
  return shape.choices.map(({ kind, options }) => ({
    kind,
    variants: options.map((option) => {
      const variant = shapeOf(spec, option, shape.parts);
      const tag = mapped.find(({ ref }) => nameOfTarget(ref) === variant.name)?.tag;
      const label = tag ?? stringOf(variant.keys.title) ?? variant.name ?? constantOf(spec, variant);
      return { label, tag: tag ?? (shape.keys.discriminator ? variant.name : undefined), shape: variant };
    }),
  }));
}

/** A discriminator may stand on a parent alone, and map to the schemas that extend it. */
function heirsOf(spec: Spec, shape: Shape, mapping: Record<string, unknown>): Choice[] {
  const heirs = Object.entries(mapping).flatMap(([tag, ref]) => {
    const target = spec.target(stringOf(ref) ?? "", mapping);
    const schema = spec.schemas[stringOf(ref) ?? ""] ?? ("value" in target ? target.value : undefined);
    return schema ? [{ tag, schema }] : [];
  });
  const isHeir = heirs.some(({ schema }) => shape.parts.has(schema) && dataOf(schema).allOf);
  if (heirs.length === 0 || isHeir) return [];
  const variants = heirs.map(({ tag, schema }) => ({
    label: tag,
    tag,
    shape: shapeOf(spec, schema, shape.parts),
  }));
  return [{ kind: "oneOf", variants }];
}

/** The one value that a field of the variant must have, as in `type: "card"`. */
function constantOf(spec: Spec, { properties }: Shape): string | undefined {
  for (const property of properties.values()) {
    const values = allowedValues(shapeOf(spec, property));
    if (values.length === 1 && typeof values[0] === "string") return values[0];
  }
  return undefined;
}

export function allowedValues({ keys }: Shape): unknown[] {
  return keys.const === undefined ? listOf(keys.enum) : [keys.const];
}
