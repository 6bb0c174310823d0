import type { JsxStyle } from "./write/style.ts";

export interface JsxOptions {
  /** Every capitalised tag is a component. Otherwise one that could be prose, as in `List<Item>`, stays HTML. */
  everyTag?: boolean;
  /** The tool to write for. Without it, nothing is written as a tag. */
  write?: JsxStyle;
}
