import { isTrue, Markup, textOf, type Value } from "./values.ts";

/** What a template needs of the page and site that it is drawn in. */
export interface Host {
  base: string;
  escape(text: string): string;
  markdown(text: string): string;
}

type TemplateFunction = (value: Value, host: Host, fail: (reason: string) => never) => Value;

const ABSOLUTE = /^(?:[a-z][a-z\d+.-]*:|\/\/|#)/i;

/** Each takes one value, as `head .args`, `.args | head` or `.args.head`. */
export const FUNCTIONS = new Map<string, TemplateFunction>([
  [
    "head",
    (list, _host, fail) =>
      Array.isArray(list) && list.length > 0 ? list[0] : fail("was given an empty list"),
  ],
  ["length", (value) => (Array.isArray(value) ? value : textOf(value)).length],
  ["nonEmpty", (value) => isTrue(value)],
  ["isEmpty", (value) => !isTrue(value)],
  ["htmlEscape", (value, host) => new Markup(() => host.escape(textOf(value)))],
  [
    "markdownify",
    (value, host, fail) => {
      if (value === undefined) return fail("was given nothing, as when a shortcode has no body");
      return new Markup(value instanceof Markup ? value.rendered : () => host.markdown(textOf(value)));
    },
  ],
  [
    "relURL",
    (value, { base }) => {
      const address = textOf(value);
      return ABSOLUTE.test(address) ? address : base + address.replace(/^\//, "");
    },
  ],
  // No pictures are resized, so each has only its original.
  [
    "imageVariants",
    (source) =>
      new Map<string, Value>([
        ["original", source],
        ["variants", []],
      ]),
  ],
]);
