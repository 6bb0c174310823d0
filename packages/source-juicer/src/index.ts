export { readConfiguration } from "./configuration.ts";
export { juicerSource } from "./source.ts";
export { juicerShortcodes, themeFolders } from "./themes.ts";
