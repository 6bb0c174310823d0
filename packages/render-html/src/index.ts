import type { Plugin } from "@marquetry/core";
import type { HtmlDrawing } from "./context.ts";
import type { HtmlOptions } from "./options.ts";
import { Page } from "./page.ts";

export type { HtmlContext } from "./context.ts";
export { formulaText } from "./markdown/math.ts";
export type { HtmlOptions } from "./options.ts";

declare module "@marquetry/core" {
  interface RenderTargets {
    html: HtmlOptions;
  }
  interface Drawings {
    html?: HtmlDrawing;
  }
}

/** The plugin that brings the target `html`. */
export function html(): Plugin {
  return {
    name: "render-html",
    renderers: [
      {
        name: "html",
        render: (document, options: HtmlOptions, context) => new Page(document, options, context).draw(),
      },
    ],
  };
}
