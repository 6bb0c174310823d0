import type { JsxStyle } from "./write/style.ts";

export interface JsxOptions {
  /** Every capitalised tag is a component. Otherwise one that could be prose, as in `List<Item>`, stays HTML. */
  everyTag?: boolean;
  /** A `.md` file has no components, as in Astro. */
  plainMd?: boolean;
  /** The first line of a list item in `<Steps>` is part of its text, not its title. */
  untitledSteps?: boolean;
  /** The tool to write for. Without it, nothing is written as a tag. */
  write?: JsxStyle;
}

export interface MdxOptions {
  /** A `.md` file is plain Markdown, as in Astro. */
  plainMd?: boolean;
  /** Only a file named `.mdx` is MDX, and braces that would have to be run are left to other syntaxes. */
  byExtension?: boolean;
  /** A partial's `{prop}` is filled in code blocks too, as in Mintlify. */
  propsInCode?: boolean;
}
