// For Marquetry's own packages. Any release may change it.

export { looksLikeGuide } from "./read/shape.ts";
