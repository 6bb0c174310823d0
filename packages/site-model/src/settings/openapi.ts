import * as v from "valibot";
import { text } from "./values.ts";

const OPENAPI = 'a file, or a list of tables such as `[{ spec = "api.yaml", path = "/api/" }]`';
const path = v.pipe(
  v.string(OPENAPI),
  v.check(
    (value) => !/[?#\\]|(?:^|\/)\.\.(?:\/|$)/.test(value),
    "a table whose `path` stays inside the site, and has no `?` or `#`",
  ),
);
const reference = v.union(
  [
    v.string(),
    v.strictObject({ spec: v.string(OPENAPI), path: v.optional(path), title: v.optional(text) }, OPENAPI),
  ],
  OPENAPI,
);

export const OPENAPI_SETTINGS = { openapi: v.union([v.array(reference), reference], OPENAPI) };
