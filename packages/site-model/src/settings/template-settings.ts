import * as v from "valibot";
import { text, toggle } from "./values.ts";

const VARIABLES = 'a table of names and texts, such as `{ release = "3.1" }`';

export const variables = v.pipe(
  v.custom<unknown>((value) => !Array.isArray(value), VARIABLES),
  v.record(
    v.pipe(v.string(), v.regex(/^[\p{L}\p{N}_.-]+$/u, "a table whose names have no spaces or brackets")),
    v.pipe(v.union([v.string(), v.number(), v.boolean()], VARIABLES), v.transform(String)),
    VARIABLES,
  ),
);

/** What is filled into pages. */
export const TEMPLATE_SETTINGS = { variables, variables_in_code: toggle, components: text };
