import type { Plugin } from "@marquetry/core";
import type { TerminalDrawing } from "./components/context.ts";
import type { TerminalOptions } from "./options.ts";
import { Page } from "./page.ts";

export type { TerminalContext } from "./components/context.ts";
export type { ColorDepth, TerminalOptions } from "./options.ts";
export { readBase16 } from "./themes/base16.ts";
export { THEMES } from "./themes/built-in.ts";
export type { Palette, Slot, TerminalTheme } from "./themes/theme.ts";

declare module "@marquetry/core" {
  interface RenderTargets {
    terminal: TerminalOptions;
  }
  interface Drawings {
    terminal?: TerminalDrawing;
  }
}

/** The plugin that brings the target `terminal`. */
export function terminal(): Plugin {
  return {
    name: "render-terminal",
    renderers: [
      {
        name: "terminal",
        render: (document, options: TerminalOptions, context) => new Page(document, options, context).draw(),
      },
    ],
  };
}
export { printable } from "./text/spans.ts";
export { mixColors, readableOn } from "./themes/contrast.ts";
