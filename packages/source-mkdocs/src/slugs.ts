import { scalarText } from "@marquetry/core/kit";
import { dataOf } from "@marquetry/source-kit";
import { toggleOf } from "./configuration/values.ts";

/** A `slugify` setting as data. With a `case` it is PyMdown's function, and without, Python-Markdown's. */
export interface SlugOptions {
  separator?: string;
  unicode?: boolean;
  case?: string;
  encode?: boolean;
  normalize?: string;
}

const KNOWN_FUNCTION = /^(?:markdown\.extensions\.(?:toc|headerid)|pymdownx\.slugs)\./;
const NORMAL_FORMS = ["NFC", "NFD", "NFKC", "NFKD"];
const TAG = /<[^<>]*>/g;

/** Undefined if the setting is the site's own Python. */
export function slugOptionsOf(setting: unknown, separator: unknown): SlugOptions | undefined {
  const name = scalarText(setting) ?? scalarText(dataOf(setting).python) ?? "";
  if (!KNOWN_FUNCTION.test(name)) return undefined;
  const common = { separator: scalarText(separator) };
  if (name.startsWith("markdown.")) return { ...common, unicode: name.endsWith("_unicode") };
  const kwds = dataOf(dataOf(setting).kwds);
  return {
    ...common,
    case: scalarText(kwds.case) ?? caseOfOlderFunction(name),
    encode: toggleOf(kwds.percent_encode) ?? name.endsWith("_encoded"),
    normalize: scalarText(kwds.normalize),
  };
}

function caseOfOlderFunction(name: string): string {
  if (name.includes(".gfm")) return "lower-ascii";
  return /\.uslugify(?:_encoded)?$/.test(name) ? "lower" : "none";
}

export function slugify(text: string, options: SlugOptions): string {
  const separator = options.separator ?? "-";
  if (options.case !== undefined) return pymdownSlug(text, separator, options);
  const letters = options.unicode ? text : text.normalize("NFKD").replace(/\P{ASCII}/gu, "");
  const words = letters.replace(/[^\p{L}\p{N}_\s-]/gu, "").trim();
  const gaps = new RegExp(`[\\s${separator.replace(/[\\\]^-]/g, "\\$&")}]+`, "g");
  return words.toLowerCase().replace(gaps, () => separator);
}

function pymdownSlug(text: string, separator: string, options: SlugOptions): string {
  const form = NORMAL_FORMS.find((known) => known === options.normalize);
  const slug = inCase(text.normalize(form).replace(TAG, "").trim(), options.case)
    .replace(/[^\p{L}\p{N}_ -]/gu, "")
    .replaceAll(" ", () => separator);
  return options.encode ? encodeURI(slug) : slug;
}

function inCase(text: string, letterCase: string | undefined): string {
  if (letterCase === "lower") return text.toLowerCase();
  if (letterCase === "lower-ascii") return text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  return letterCase === "fold" ? text.toUpperCase().toLowerCase().replaceAll("ς", "σ") : text;
}
