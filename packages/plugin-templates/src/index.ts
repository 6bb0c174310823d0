export { templateFiles } from "./components/folder.ts";
export { withMarkdownComponents } from "./components/plugin.ts";
export { templates } from "./plugin.ts";
export { type UndrawnComponent, undrawnComponents, withUndrawnGrouped } from "./undrawn.ts";
