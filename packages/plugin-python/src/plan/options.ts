import type { Problem } from "@marquetry/core";
import { isRecord } from "@marquetry/core/kit";
import * as v from "valibot";

const flag = (usual: boolean) => v.optional(v.boolean("`true` or `false`"), usual);
const choice = <const Name extends string>(names: Name[]) => v.picklist(names, `one of ${names.join(", ")}`);
/** An attribute holds no list, so names may be set apart by spaces or commas. */
const words = v.pipe(
  v.string(),
  v.transform((text) => text.split(/[\s,]+/).filter(Boolean)),
);
const names = v.union([v.boolean(), v.array(v.string()), words], "`true`, `false` or a list of names");
const ORDERS = choice(["alphabetical", "source", "__all__"]);
const LEVEL = "a number from 1 to 6";

function isPattern(filter: string): boolean {
  try {
    return Boolean(new RegExp(filter));
  } catch {
    return false;
  }
}

const FILTERS = "`public` or a list of regular expressions";
const patterns = v.array(v.pipe(v.string(FILTERS), v.check(isPattern, FILTERS)));

/** mkdocstrings' options, with its defaults. Each message ends the sentence "`key` must be …". */
const schema = v.object({
  members: v.nullish(names),
  inherited_members: v.optional(names, false),
  filters: v.optional(
    v.nullable(v.union([v.literal("public"), patterns, v.pipe(words, patterns)], FILTERS)),
    ["!^_[^_]"],
  ),
  members_order: v.optional(
    v.union([ORDERS, v.array(ORDERS)], "alphabetical, source or __all__"),
    "alphabetical",
  ),
  group_by_category: flag(true),
  show_category_heading: flag(false),
  show_submodules: flag(false),
  show_if_no_docstring: flag(false),
  summary: v.optional(
    v.union([v.boolean(), v.record(v.string(), v.boolean())], "`true`, `false` or a table"),
    false,
  ),

  heading: v.optional(v.string("text")),
  toc_label: v.optional(v.string("text")),
  heading_level: v.optional(v.pipe(v.number(LEVEL), v.integer(LEVEL), v.minValue(0, LEVEL)), 2),
  parameter_headings: flag(false),
  show_root_heading: flag(false),
  show_root_full_path: flag(true),
  show_root_members_full_path: flag(false),
  show_object_full_path: flag(false),
  show_symbol_type_heading: flag(false),
  show_labels: flag(true),
  show_bases: flag(true),
  show_source: flag(true),

  show_signature: flag(true),
  separate_signature: flag(false),
  show_signature_annotations: flag(false),
  show_attribute_values: flag(true),
  signature_crossrefs: flag(false),
  show_overloads: flag(true),
  overloads_only: flag(false),
  unwrap_annotated: flag(false),
  line_length: v.optional(v.number("a number"), 60),
  merge_init_into_class: flag(false),

  docstring_style: v.optional(v.nullable(choice(["google", "numpy", "sphinx", "auto"])), "google"),
  docstring_options: v.nullish(v.record(v.string(), v.unknown(), "a table"), {}),
  docstring_section_style: v.optional(choice(["table", "list", "spacy"]), "table"),
  relative_crossrefs: flag(false),
  scoped_crossrefs: flag(false),
  extensions: v.optional(v.array(v.unknown(), "a list"), []),
});

export type Options = v.InferOutput<typeof schema> & { [show: `show_docstring_${string}`]: unknown };

export const OPTION_NAMES = Object.keys(schema.entries);

/** An option with a wrong value is reported, and has its default. */
export function optionsOf(given: Record<string, unknown>, report: (problem: Problem) => void): Options {
  const usable = { ...given };
  for (const issue of v.safeParse(schema, given).issues ?? []) {
    const key = String(issue.path?.[0]?.key);
    delete usable[key];
    const message = `The option \`${key}\` must be ${issue.message}.`;
    report({ id: "python-option-invalid", message, hint: "Its default is used." });
  }
  return { ...usable, ...v.parse(schema, usable) };
}

/** Whether a Griffe extension is listed, under whatever path. */
export function usesExtension({ extensions }: Options, name: string): boolean {
  return extensions
    .flatMap((one) => (isRecord(one) ? Object.keys(one) : String(one)))
    .some((one) => one.includes(name));
}
