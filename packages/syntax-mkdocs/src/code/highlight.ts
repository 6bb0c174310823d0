import type { Code, Syntax } from "@marquetry/core";

export interface HighlightOptions {
  /** Every block has line numbers, unless it says `linenums="0"`. */
  lineNumbers?: boolean;
  /** CodeHilite's way: an indented block names its language on its first line. */
  headers?: boolean;
}

/** `:::python`, or `#!python` for line numbers too. A real shebang has a path, and is code. */
const HEADER = /^(?::{3,}|(#!))([\w#.+-]+) *\n/;

/** What a site's highlighting settings add to its code blocks. It must follow `fences`. */
export const highlight: Syntax<HighlightOptions> = {
  name: "highlight-settings",
  auto: false,
  reader: ({ lineNumbers, headers }) => ({
    code(node) {
      if (headers && node.data?.indented) takeHeader(node);
      if (node.props?.lineNumbers === 0) delete node.props.lineNumbers;
      else if (lineNumbers && node.lang !== "mermaid") node.props = { lineNumbers: true, ...node.props };
      return undefined;
    },
  }),
};

function takeHeader(node: Code): void {
  const [header, isNumbered, lang] = HEADER.exec(node.value) ?? [];
  if (!header || !lang) return;
  node.lang = lang;
  node.value = node.value.slice(header.length);
  if (isNumbered) node.props = { ...node.props, lineNumbers: true };
}
