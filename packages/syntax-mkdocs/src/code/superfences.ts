import type { Syntax } from "@marquetry/core";
import { writeAttributes } from "@marquetry/core/kit";

/** How SuperFences spells the options that the shared `fences` syntax writes. */
export const FENCE_STYLE = {
  title: 'title="%"',
  marks: 'hl_lines="%"',
  lineNumbers: 'linenums="1"',
  firstLine: 'linenums="%"',
  separator: " ",
};

const OPTION = /(?<= )(title|hl_lines|linenums)="((?:\\\\.|[^"])*)"/g;
const LANGUAGE = /^[\w#.+-]+/;

/**
 * Makes what `fences` wrote strict, so it must follow it. With one word that it does not know, SuperFences sees
 * no code block at all; it has no escapes; and it takes an id or classes only in braces.
 */
export const superfences: Syntax = {
  name: "superfences",
  auto: false,
  reader: () => ({}),
  writer: () => ({
    fence(node, fence, context) {
      const lang = LANGUAGE.exec(fence.info)?.[0] ?? "";
      const options = [...fence.info.matchAll(OPTION)].flatMap(([written, key]) =>
        key === "title" ? titleOption(String(node.props?.title ?? "")) : [written],
      );
      const unknown = [node.lang?.slice(lang.length), node.meta].filter(Boolean).join(" ");
      if (unknown !== "") context.lose(node, `"${unknown}" on a code block`, "it is left out");
      const identity = writeAttributes({ id: node.props?.id, classes: node.props?.classes }).slice(1, -1);
      fence.info = identity
        ? `{ ${[`.${lang || "text"}`, identity, ...options].join(" ")} }`
        : [lang, ...options].join(" ");
    },
  }),
};

function titleOption(title: string): string[] {
  const quote = ['"', "'"].find((mark) => !title.includes(mark));
  return title && quote ? [`title=${quote}${title.replaceAll("\n", " ")}${quote}`] : [];
}
