/** HTML's elements that have no content and no closing tag. */
export const VOID_ELEMENTS = new Set(
  "area base br col embed hr img input link meta param source track wbr".split(" "),
);
