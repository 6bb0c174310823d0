import type { Plugin, Reader } from "@marquetry/core";
import { docusaurusExtras } from "./docusaurus/syntax.ts";
import { mdxReader } from "./mdx/reader.ts";
import type { JsxOptions } from "./options.ts";
import { blockTags } from "./read/block.ts";
import { inlineTags } from "./read/inline.ts";
import { replaceTags } from "./read/tools/replace.ts";
import type { JsxStyle } from "./write/style.ts";
import { jsxWriter } from "./write/writer.ts";

export type { JsxOptions, JsxStyle };

/** Components as tags: `<Note title="Hi">…</Note>`. Nothing is evaluated. */
export function jsx(): Plugin {
  const reader = (options: JsxOptions): Reader => ({
    blocks: [blockTags(options)],
    inlines: [inlineTags(options)],
    finish({ tree, source = "", includes }) {
      if (includes?.length || /<[A-Z]/.test(source)) replaceTags(tree);
    },
  });
  return {
    name: "jsx",
    syntaxes: [
      { name: "mdx", auto: false, reader: mdxReader },
      // Its name says that a `.mdx` file is no prose, so `auto` can read that much of it.
      { name: "mdx-files", reader: () => mdxReader({ byExtension: true }) },
      docusaurusExtras,
      { name: "jsx", reader, writer: jsxWriter },
    ],
  };
}
