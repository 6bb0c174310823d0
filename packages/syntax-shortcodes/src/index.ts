import type { Plugin } from "@marquetry/core";
import { shortcodesReader } from "./read/reader.ts";
import { shortcodesWriter } from "./write/writer.ts";

export type { ShortcodeOptions } from "./options.ts";
export { type ShortcodeTemplate, shortcodeTemplates } from "./templates/plugin.ts";

/** Juicer's shortcodes: `[= note =]…[= /note =]`, and the same form for any component. */
export function shortcodes(): Plugin {
  return {
    name: "shortcodes",
    syntaxes: [{ name: "shortcodes", reader: shortcodesReader, writer: shortcodesWriter }],
  };
}
export { isShipped } from "./read/shipped.ts";
export { checkTemplate } from "./templates/plugin.ts";
