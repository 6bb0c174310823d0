// For Marquetry's own packages. Any release may change it.

export { printable } from "./text/spans.ts";
export { mixColors, readableOn } from "./themes/contrast.ts";
