import * as v from "valibot";

// Most notations can only spell strings, so each type also takes its value as text.

const text = v.pipe(v.union([v.string(), v.number()], "text"), v.transform(String));

const flag = v.pipe(
  v.union([v.boolean(), v.picklist(["", "true", "false"])], "true or false"),
  v.transform((value) => value !== false && value !== "false"),
);

function integer(least: number, most = Number.MAX_SAFE_INTEGER): v.GenericSchema<unknown, number> {
  const expected =
    most === Number.MAX_SAFE_INTEGER
      ? `a whole number, ${least} or more`
      : `a whole number from ${least} to ${most}`;
  return v.pipe(
    v.union([v.number(), v.string()], expected),
    v.transform((value) =>
      typeof value === "number" ? value : Number(value.replace(/px$/, "") || Number.NaN),
    ),
    v.integer(expected),
    v.minValue(least, expected),
    v.maxValue(most, expected),
  );
}

function oneOf<const Option extends string>(options: readonly Option[]): v.GenericSchema<unknown, Option> {
  const expected = `one of ${options.join(", ")}`;
  const asDeclared = (given: string) =>
    options.find((option) => option === given) ??
    options.find((option) => option.toLowerCase() === given.toLowerCase());
  return v.pipe(
    v.union([v.string(), v.number()], expected),
    v.transform((given) => asDeclared(String(given))),
    v.picklist(options, expected),
  );
}

const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;

function decimal(least = -Infinity, most = Infinity): v.GenericSchema<unknown, number> {
  const expected = `a number${rangeInWords(least, most)}`;
  return v.pipe(
    v.union([v.number(), v.pipe(v.string(), v.trim(), v.regex(DECIMAL, expected))], expected),
    v.transform(Number),
    v.finite(expected),
    v.minValue(least, expected),
    v.maxValue(most, expected),
  );
}

function rangeInWords(least: number, most: number): string {
  if (least === -Infinity) return most === Infinity ? "" : `, ${most} or less`;
  return most === Infinity ? `, ${least} or more` : ` from ${least} to ${most}`;
}

/** Takes a list, the JSON of one, or items parted by commas. */
function list<Item = string>(item?: v.GenericSchema<unknown, Item>): v.GenericSchema<unknown, Item[]> {
  return v.pipe(
    v.union([v.array(v.unknown()), v.string(), v.number()], "a list, or items parted by commas"),
    v.transform((given) => (Array.isArray(given) ? given : itemsIn(String(given)))),
    v.array(item ?? (text as v.GenericSchema as v.GenericSchema<unknown, Item>)),
  );
}

function itemsIn(written: string): unknown[] {
  const json = v.safeParse(JSON_LIST, written);
  if (json.success) return json.output;
  return written
    .split(",")
    .map((item) => item.trim())
    .filter(Boolean);
}

const JSON_LIST = v.pipe(v.string(), v.parseJson(), v.array(v.unknown()));

const URL_MARK = v.metadata<string, { url: true }>({ url: true });
const url: v.GenericSchema<unknown, string> = v.pipe(v.string("an address"), v.trim(), URL_MARK);

/** Whether a schema is `prop.url`, however it is wrapped, or a list of those. */
export function holdsUrls(schema: unknown): boolean {
  if (typeof schema !== "object" || schema === null) return false;
  const { metadata, wrapped, item, pipe = [] } = schema as SchemaParts;
  // By value, since a plugin may bring its own copy of this package.
  return metadata?.url === true || [wrapped, item, ...pipe].some(holdsUrls);
}

interface SchemaParts {
  metadata?: { url?: unknown };
  wrapped?: unknown;
  item?: unknown;
  pipe?: unknown[];
}

/** Describes a prop for the reference page, and makes it optional. */
function optional(schema: v.GenericSchema, description: string): v.GenericSchema {
  return v.optional(required(schema, description));
}

function required(schema: v.GenericSchema, description: string): v.GenericSchema {
  return v.pipe(schema, v.description(description));
}

/** Valibot schemas for props. Each one's message completes the sentence "It must be …". */
export const prop = { text, flag, integer, decimal, oneOf, list, url, optional, required };
