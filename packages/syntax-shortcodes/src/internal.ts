// For Marquetry's own packages. Any release may change it.

export { isShipped } from "./read/shipped.ts";
export { checkTemplate } from "./templates/plugin.ts";
