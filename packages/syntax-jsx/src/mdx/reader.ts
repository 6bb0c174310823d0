import { type Document, type Reader, walk } from "@marquetry/core";
import type { MdxOptions } from "../options.ts";
import { addressOf } from "../read/values/modules.ts";
import { blockExpressions, inlineExpressions } from "./expressions.ts";
import { blockElements, inlineElements } from "./html/rules.ts";
import { blockPartials, inlinePartials } from "./partials.ts";
import { readsMdx } from "./reach.ts";
import { liveFences, statements } from "./statements.ts";

const COMMENTED_ID = /\{\/\*\s*#([^\s*]+)\s*\*\/\}$/;

/** What MDX adds besides components: imports, exports, comments, expressions, and HTML spelled as JSX. */
export function mdxReader(options: MdxOptions): Reader {
  return {
    blocks: [
      statements(options),
      liveFences(options),
      blockExpressions(options),
      blockPartials(options),
      ...blockElements(options),
    ],
    inlines: [inlineExpressions(options), inlinePartials(options), inlineElements(options)],
    heading(node, text, context) {
      const found = readsMdx(context, options) ? COMMENTED_ID.exec(text) : null;
      if (found) node.props = { ...node.props, id: found[1] };
      return found?.index;
    },
    finish(document) {
      if (!options.byExtension || /\.mdx$/i.test(document.file ?? "")) plainAddresses(document);
    },
  };
}

function plainAddresses({ tree }: Document): void {
  walk(tree, (node) => {
    if ("url" in node) node.url = addressOf(node.url);
  });
}
