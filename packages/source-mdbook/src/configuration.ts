import { posix } from "node:path";
import { isRecord } from "@marquetry/core/kit";
import type { SiteFolder } from "@marquetry/site-model";
import { type Data, readTomlFile, reportAtLine, withUsualKeys } from "@marquetry/source-kit";
import * as v from "valibot";

export const CONFIGURATION = "book.toml";
/** Their keys are addresses and names of languages, not settings. */
const AUTHORS_TABLES = ["redirect", "hidelines", "chapter"];

// Each message ends the sentence "`key` must be …".
const text = v.optional(v.string("text"));
const flag = v.optional(v.boolean("`true` or `false`"));
const texts = v.optional(v.record(v.string(), v.string("text"), "a table"), {});
const directory = v.pipe(
  v.string("text"),
  v.transform((path) => posix.join(".", path, "/").replace(/^\.\/$/, "")),
);
const table = <Entries extends v.ObjectEntries>(entries: Entries) => v.object(entries, "a table");

const html = table({
  "git-repository-url": text,
  "edit-url-template": text,
  "input-404": text,
  "mathjax-support": flag,
  "no-section-label": flag,
  "smart-punctuation": flag,
  theme: v.optional(directory, "theme"),
  "additional-css": v.optional(v.array(v.string("text"), "a list of files"), []),
  fold: v.optional(table({ enable: flag, level: v.optional(v.number("a number"), 0) }), {}),
  print: v.optional(table({ enable: flag }), {}),
  search: v.optional(
    table({
      enable: flag,
      chapter: v.optional(v.record(v.string(), table({ enable: flag }), "a table"), {}),
    }),
    {},
  ),
  redirect: texts,
  code: v.optional(table({ hidelines: texts }), {}),
});

/** The keys that Marquetry uses. */
const schema = v.object({
  book: v.optional(
    table({
      title: text,
      description: text,
      language: text,
      "text-direction": v.optional(v.picklist(["ltr", "rtl"], "`ltr` or `rtl`")),
      src: v.optional(directory),
    }),
    {},
  ),
  output: v.optional(table({ html: v.optional(html, {}) }), {}),
  preprocessor: v.optional(v.record(v.string(), v.unknown(), "a table"), {}),
});

export type Configuration = v.InferOutput<typeof schema>;

/** A value that does not fit gives way to the default, with a warning. */
export function readConfiguration(folder: SiteFolder): Configuration {
  const file = folder.find(CONFIGURATION);
  if (!file) return v.parse(schema, {});
  const data = withUsualKeysThroughout(readTomlFile(folder, file).data);

  for (const { path, message } of v.safeParse(schema, data).issues ?? []) {
    const place = path?.at(-1);
    const key = String(place?.key);
    reportAtLine(folder, file, (line) => line.toLowerCase().includes(key.toLowerCase()), {
      id: "config-invalid-value",
      message: `\`${key}\` must be ${message}.`,
      hint: "Change the value, or remove the line to use the default.",
    });
    Reflect.deleteProperty(Object(place?.input), key);
  }
  return v.parse(schema, data);
}

function withUsualKeysThroughout(table: Data): Data {
  const entries = Object.entries(withUsualKeys(table)).map(([key, value]) => [
    key,
    isRecord(value) && !AUTHORS_TABLES.includes(key) ? withUsualKeysThroughout(value) : value,
  ]);
  return Object.fromEntries(entries);
}
