import type { Plugin } from "@marquetry/core";
import { type MarkdownTargetOptions, writeDocument } from "./write-document.ts";

export type { MarkdownTargetOptions };

declare module "@marquetry/core" {
  interface RenderTargets {
    markdown: MarkdownTargetOptions;
  }
}

/** The plugin that brings the target `markdown`: a page in any dialect, changed as little as can be. */
export function markdown(): Plugin {
  return { name: "render-markdown", renderers: [{ name: "markdown", render: writeDocument }] };
}
