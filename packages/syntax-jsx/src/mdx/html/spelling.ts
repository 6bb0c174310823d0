import type { Props, PropValue, ReadContext } from "@marquetry/core";
import { VOID_ELEMENTS } from "@marquetry/core/kit";
import { escapeAttribute } from "../../escape-attribute.ts";
import { readAttributes } from "../../read/attributes.ts";
import type { Tag } from "../../read/tag.ts";
import { addressOf } from "../../read/values/modules.ts";

const HTML_NAMES = new Map([
  ["className", "class"],
  ["htmlFor", "for"],
  ["defaultValue", "value"],
  ["defaultChecked", "checked"],
  ["httpEquiv", "http-equiv"],
  ["xlinkHref", "xlink:href"],
]);
/** SVG's presentation attributes, which React spells without their hyphens. */
const HYPHENATED = /^(?:stroke|fill|clip(?=Path$|Rule)|stop|font|text(?=Anchor)|dominant)[A-Z]/;
const ONLY_FOR_REACT = /^(?:on[A-Z]\w*|key|ref|noZoom|client:\w+)$/;
const UNITLESS =
  /^(?:--.*|opacity|zIndex|order|zoom|lineHeight|fontWeight|flex(?:Grow|Shrink)?|aspectRatio|columnCount|grid(?:Row|Column)\w*)$/;
const ADDRESSES = new Set(["href", "src", "poster"]);
/** Tailwind's way to show one of two pictures, by colour scheme. */
const SCHEME_CLASSES: [RegExp, string][] = [
  [/(?:^|\s)dark:hidden(?:\s|$)/, "mq-only-light"],
  [/^(?=(?:.*\s)?hidden(?:\s|$))(?:.*\s)?dark:(?:block|inline|flex)/, "mq-only-dark"],
];

/** A JSX tag as HTML. One that is HTML already stays as it was written. */
export function htmlOf(tag: Tag, context: ReadContext): string {
  const needsCloser = tag.kind === "self-closing" && !VOID_ELEMENTS.has(tag.name);
  const isHtml = tag.attributes.every(
    ({ name, value = "", isExpression }) =>
      !isExpression &&
      htmlName(name) === name &&
      !ONLY_FOR_REACT.test(name) &&
      htmlValue(name, value) === value,
  );
  const written = context.source.slice(tag.start, tag.end);
  // Markdown takes a tag for a block of HTML only if it is on one line.
  if (isHtml && !needsCloser && !written.includes("\n")) return written;

  const attributes = Object.entries(htmlAttributes(tag, context))
    .map(([name, value]) => (value === true ? ` ${name}` : ` ${name}="${escapeAttribute(String(value))}"`))
    .join("");
  if (needsCloser) return `<${tag.name}${attributes}></${tag.name}>`;
  return `<${tag.name}${attributes}${tag.kind === "self-closing" ? " /" : ""}>`;
}

/** Each value is text, or true for a name alone. */
export function htmlAttributes(tag: Tag, context: ReadContext): Props {
  const given = Object.entries(readAttributes(tag, context, (name) => ONLY_FOR_REACT.test(name)));
  return Object.fromEntries(
    given.flatMap(([name, value]) => {
      if (value === false || value === null || value === undefined) return [];
      return [[htmlName(name), value === true ? true : htmlValue(name, value)]];
    }),
  );
}

function htmlName(name: string): string {
  return HTML_NAMES.get(name) ?? (HYPHENATED.test(name) ? hyphenate(name) : name);
}

function htmlValue(name: string, value: PropValue): string {
  if (name === "style" && typeof value === "object" && value !== null) return cssOf(value as Props);
  const text = String(value);
  if (ADDRESSES.has(name)) return addressOf(text);
  const scheme = htmlName(name) === "class" && SCHEME_CLASSES.find(([pattern]) => pattern.test(text))?.[1];
  return scheme && !text.includes(scheme) ? `${text} ${scheme}` : text;
}

function cssOf(style: Props): string {
  const declarations = Object.entries(style).map(([name, value]) => {
    const unit = typeof value === "number" && value !== 0 && !UNITLESS.test(name) ? "px" : "";
    return `${name.startsWith("--") ? name : hyphenate(name)}: ${value}${unit}`;
  });
  return declarations.join("; ");
}

function hyphenate(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
