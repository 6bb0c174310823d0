import type { Plugin, Reader } from "@marquetry/core";
import type { JsxOptions } from "./options.ts";
import { blockTags } from "./read/block.ts";
import { inlineTags } from "./read/inline.ts";
import type { JsxStyle } from "./write/style.ts";
import { jsxWriter } from "./write/writer.ts";

export type { JsxOptions, JsxStyle };

/** Components as tags: `<Note title="Hi">…</Note>`. Nothing is evaluated. */
export function jsx(): Plugin {
  const reader = (options: JsxOptions): Reader => ({
    blocks: [blockTags(options)],
    inlines: [inlineTags(options)],
  });
  return { name: "jsx", syntaxes: [{ name: "jsx", reader, writer: jsxWriter }] };
}
