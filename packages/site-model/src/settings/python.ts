import * as v from "valibot";

const PYTHON = 'a table such as `{ paths = ["../src"] }`, which may also have `options`';

export const PYTHON_SETTINGS = {
  python: v.strictObject(
    {
      paths: v.optional(v.array(v.string(PYTHON), PYTHON)),
      options: v.optional(v.record(v.string(), v.unknown(), PYTHON)),
    },
    PYTHON,
  ),
};
