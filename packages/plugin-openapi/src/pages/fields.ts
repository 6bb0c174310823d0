import type { Block } from "@marquetry/core";
import { isRecord } from "@marquetry/core/kit";
import { component, link, text, words } from "@marquetry/source-kit";
import { shortened, valueText } from "../schema/bounded.ts";
import { writtenExample } from "../schema/sample.ts";
import { type Direction, isSameShape, isSent, type Shape, shapeOf } from "../schema/shape.ts";
import { limitsOf, typeNameOf } from "../schema/type-name.ts";
import { allowedValues, type Choice, choicesOf } from "../schema/variants.ts";
import type { Drawing } from "./drawing.ts";
import { fold, line, tabs, valuesLine } from "./nodes.ts";

/** Where in a message fields are drawn. */
export interface Nesting {
  drawing: Drawing;
  direction: Direction;
  /** The anchor of what holds them, and its name. */
  id: string;
  label: string;
  above: { shape: Shape; id: string; label: string }[];
}

const OPEN_VALUES = 20;

export function drawField(name: string, schema: unknown, required: boolean, outer: Nesting): Block[] {
  const { drawing } = outer;
  if (drawing.left < 0) return [];
  const shape = shapeOf(drawing.spec, schema);
  if (!isSent(shape, outer.direction)) return [];
  const id = drawing.anchor(outer.id, name);
  const props = {
    id,
    type: typeNameOf(drawing.spec, shape),
    ...(shape.keys.default !== undefined && {
      default: shortened(valueText(shape.keys.default), 200) || '""',
    }),
    ...(required && { required }),
    ...(shape.keys.deprecated === true && { deprecated: true }),
  };
  const field = component("field", props, [], [link(name, `#${id}`)]);
  const fitted = drawing.fit([field]);
  if (fitted[0] !== field) return fitted;
  field.children.push(
    ...drawFacts(shape, drawing),
    ...drawInside(shape, { ...outer, id, label: name }, true),
  );
  return [field];
}

/** A schema that is no field, such as a whole body or a variant. */
export function drawSchema(shape: Shape, nesting: Nesting): Block[] {
  const { drawing } = nesting;
  const facts = drawFacts(shape, drawing);
  const inside = drawInside(shape, nesting, false);
  const isPlainObject = inside.length > 0 && !shape.types.includes("array");
  const type = isPlainObject ? [] : drawing.fit(valuesLine(undefined, [typeNameOf(drawing.spec, shape)]));
  return [...type, ...facts, ...inside];
}

function drawFacts(shape: Shape, drawing: Drawing): Block[] {
  const item = shapeOf(drawing.spec, shape.keys.items);
  const values = [...allowedValues(shape), ...allowedValues(item)].map(valueText);
  const example = writtenExample(shape);
  const shown = example === undefined || shape.properties.size > 0 ? "" : valueText(example);
  const label = drawing.words("api_allowed_values");
  const allowed =
    values.length > OPEN_VALUES
      ? [fold(words(`${label} ${values.length}`), valuesLine(undefined, values.slice(0, 1000)))]
      : valuesLine(label, values);
  return [
    ...drawing.describe(shape.keys.description ?? item.keys.description),
    ...drawing.fit([
      ...allowed,
      ...valuesLine(undefined, limitsOf(shape)),
      ...valuesLine(
        drawing.words("api_example"),
        shown && shown.length < 160 && !values.length ? [shown] : [],
      ),
    ]),
    ...(values.length > 1000 ? drawing.leftOut() : []),
  ];
}

/** The fields and variants of a shape, or of the items that it lists. */
function drawInside(outer: Shape, nesting: Nesting, isFolded: boolean): Block[] {
  const { drawing, direction, id, label, above } = nesting;
  let shape = outer;
  for (let level = 0; level < 5 && isRecord(shape.keys.items); level++)
    shape = shapeOf(drawing.spec, shape.keys.items);
  const members = membersOf(shape, drawing);
  const choices = choicesOf(drawing.spec, shape).filter(saysMore);
  if (drawing.left < 0 || members.length + choices.length === 0) return [];

  const drawn = drawing.detail.repeats ? [] : drawing.drawn.filter((one) => one.direction === direction);
  const same = shape.core.length > 0 && [...above, ...drawn].find((one) => isSameShape(one.shape, shape));
  if (same) {
    const target = link(same.shape.name ?? same.label, `#${same.id}`);
    return drawing.fit([line("mq-api-values", [text(`${drawing.words("api_same_fields")} `), target])]);
  }
  if (above.length >= drawing.detail.levels) return drawing.fit(drawing.leftOut());
  drawing.drawn.push({ shape, direction, id, label });

  const inner = { ...nesting, above: [...above, { shape, id, label }] };
  const fields = members.flatMap(([name, schema]) =>
    drawField(name, schema, shape.required.has(name), inner),
  );
  const content = [...fields, ...choices.flatMap((choice) => drawChoice(choice, shape, inner))];
  if (!isFolded || content.length === 0) return content;
  drawing.left -= 300;
  const title =
    fields.length > 0 ? `${drawing.words("api_fields")} (${fields.length})` : drawing.words("api_variants");
  return [fold(words(title), content)];
}

/** A choice between a few bare types is all in the name of the type. */
function saysMore({ variants }: Choice): boolean {
  const isBare = ({ keys }: Shape): boolean =>
    Object.keys(keys).every((key) => /^(?:type|format)$/.test(key));
  return variants.length > 3 || !variants.every(({ shape }) => isBare(shape));
}

function membersOf({ properties, keys }: Shape, { spec }: Drawing): [string, unknown][] {
  const tuple = Array.isArray(keys.prefixItems) ? keys.prefixItems : [];
  const others = isRecord(keys.additionalProperties) && Object.keys(keys.additionalProperties).length > 0;
  return [
    ...properties,
    ...tuple.map((item, index): [string, unknown] => [`[${index}]`, item]),
    ...Object.entries(spec.table(keys.patternProperties)),
    ...(others ? [["{key}", keys.additionalProperties] as [string, unknown]] : []),
  ];
}

function drawChoice({ kind, variants }: Choice, outer: Shape, nesting: Nesting): Block[] {
  const { drawing } = nesting;
  const panels = variants.flatMap(({ label, shape }, index): [string, Block[]][] => {
    if (drawing.left < 0) return [];
    const type = typeNameOf(drawing.spec, shape);
    // A variant may say no more than which of the shared fields it needs.
    const needed = [...shape.required].filter(
      (name) => outer.properties.has(name) && !shape.properties.has(name),
    );
    const name =
      label ?? (/^(?:object|any)$/.test(type) ? drawing.words("api_option", { number: index + 1 }) : type);
    const id = drawing.anchor(nesting.id, name);
    drawing.left -= 300 + name.length * 12 + id.length;
    const needs = drawing.fit(valuesLine(drawing.words("field_required"), needed));
    const own = needs.length > 0 && type === "any" ? [] : drawSchema(shape, { ...nesting, id, label: name });
    return [[name, [component("container", { id }, [...needs, ...own])]]];
  });
  const label = drawing.words(kind === "oneOf" ? "api_one_of" : "api_any_of");
  return [line("mq-api-choice", words(label)), ...tabs(panels)];
}
