import * as v from "valibot";

// Each message says what is expected, and ends the sentence "`key` must be …".
export const text = v.pipe(v.union([v.string(), v.number()], "text"), v.transform(String), v.trim());
const keyword = v.pipe(v.union([v.string(), v.number(), v.boolean()], "one word"), v.transform(String));
export const word = v.pipe(keyword, v.trim(), v.toLowerCase());

export const toggle = v.pipe(
  word,
  v.regex(/^(?:true|yes|on|1|false|no|off|0)$/, "`true` or `false`"),
  v.transform((value) => ["true", "yes", "on", "1"].includes(value)),
);

export const direction = v.pipe(word, v.picklist(["ltr", "rtl"], "`ltr` or `rtl`"));

export const languageTag = v.pipe(
  text,
  v.regex(/^[a-z]{2,8}(?:-[a-z\d]{1,8})*$/i, "a language tag such as `en` or `pt-BR`"),
);
