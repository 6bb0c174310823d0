import { type AnchorRule, type Node, textOf as wordsOf } from "@marquetry/core";
import type { AnchorOptions } from "../source.ts";
import type { Configuration } from "./configuration/read-configuration.ts";
import { tableOf, textOf, toggleOf } from "./configuration/values.ts";

const KNOWN_FUNCTION = /^(?:markdown\.extensions\.(?:toc|headerid)|pymdownx\.slugs)\./;
const NORMAL_FORMS = ["NFC", "NFD", "NFKC", "NFKD"];
const COUNTED = /^(.*)_(\d+)$/;

/** What a `slugify` setting means, as data. Undefined if it is the site's own Python. */
export function slugOptionsOf(setting: unknown, separator: unknown): AnchorOptions | undefined {
  const name = textOf(setting) ?? textOf(tableOf(setting).python) ?? "";
  if (!KNOWN_FUNCTION.test(name)) return undefined;
  const common = { separator: textOf(separator) };
  if (name.startsWith("markdown.")) return { ...common, unicode: name.endsWith("_unicode") };
  const kwds = tableOf(tableOf(setting).kwds);
  return {
    ...common,
    case: textOf(kwds.case) ?? caseOfOlderFunction(name),
    encode: toggleOf(kwds.percent_encode) ?? name.endsWith("_encoded"),
    normalize: textOf(kwds.normalize),
  };
}

function caseOfOlderFunction(name: string): string {
  if (name.includes(".gfm")) return "lower-ascii";
  return /\.uslugify(?:_encoded)?$/.test(name) ? "lower" : "none";
}

/** How the site's `toc` extension is set. */
export function anchorOptionsOf(site: Configuration): AnchorOptions {
  const toc = site.markdown_extensions.findLast(({ name }) => /^(?:markdown\.extensions\.)?toc$/.test(name));
  const { slugify: setting, separator } = toc?.options ?? {};
  const options = slugOptionsOf(setting, separator);
  if (setting && !options) {
    const message = "This `slugify` is Python that is not run, so headings get MkDocs's default anchors.";
    const hint = "Where a link needs another anchor, give the heading its own: `## Title { #anchor }`.";
    site.report({ id: "config-unsupported", message, hint }, "slugify");
  }
  return options ?? { separator: textOf(separator) };
}

export function mkdocsAnchors(options: AnchorOptions = {}): AnchorRule {
  return {
    slug: (_text, heading) => slugify(textWithoutPictures(heading), options) || "_1",
    repeated(slug, repeat) {
      const [, stem = slug, count = 0] = COUNTED.exec(slug) ?? [];
      return `${stem}_${Number(count) + repeat}`;
    },
  };
}

/** Options with a `case` are those of PyMdown's function. The others are those of Python-Markdown's. */
export function slugify(text: string, options: AnchorOptions): string {
  const separator = String(options.separator ?? "-");
  if (options.case !== undefined) return pymdownSlug(text, separator, options);
  const letters = options.unicode ? text : text.normalize("NFKD").replace(/\P{ASCII}/gu, "");
  const words = letters.replace(/[^\p{L}\p{N}_\s-]/gu, "").trim();
  const gaps = new RegExp(`[\\s${separator.replace(/[\\\]^-]/g, "\\$&")}]+`, "g");
  return words.toLowerCase().replace(gaps, () => separator);
}

function pymdownSlug(text: string, separator: string, options: AnchorOptions): string {
  const form = NORMAL_FORMS.find((known) => known === options.normalize);
  const slug = inCase(text.normalize(form).trim(), options.case)
    .replace(/[^\p{L}\p{N}_ -]/gu, "")
    .replaceAll(" ", () => separator);
  return options.encode ? encodeURI(slug) : slug;
}

function inCase(text: string, letterCase: unknown): string {
  if (letterCase === "lower") return text.toLowerCase();
  if (letterCase === "lower-ascii") return text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  return letterCase === "fold" ? text.toUpperCase().toLowerCase().replaceAll("ς", "σ") : text;
}

function textWithoutPictures(node: Node): string {
  if (node.type === "image") return "";
  return "children" in node ? node.children.map(textWithoutPictures).join("") : wordsOf(node);
}
