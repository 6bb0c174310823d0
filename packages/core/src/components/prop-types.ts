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
  return v.pipe(v.string(expected), v.toLowerCase(), v.picklist(options, expected));
}

/** Describes a prop for the reference page, and makes it optional. */
function optional(schema: v.GenericSchema, description: string): v.GenericSchema {
  return v.optional(required(schema, description));
}

function required(schema: v.GenericSchema, description: string): v.GenericSchema {
  return v.pipe(schema, v.description(description));
}

/** Valibot schemas for props. Each one's message completes the sentence "It must be …". */
export const prop = { text, flag, integer, oneOf, optional, required };
