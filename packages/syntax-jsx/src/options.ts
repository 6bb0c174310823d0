export interface JsxOptions {
  /** Every capitalised tag is a component. Otherwise one that could be prose, as in `List<Item>`, stays HTML. */
  everyTag?: boolean;
}
