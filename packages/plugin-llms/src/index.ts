import type { Plugin } from "@marquetry/core";
import { NOT_FOUND_URL } from "@marquetry/source-kit";
import { LLMS_FILE, llmsText } from "./llms-text.ts";
import { markdownCopyOf, markdownUrlOf } from "./markdown-copy.ts";

/** Publishes each page's Markdown beside it, and lists those copies in `llms.txt`. */
export function llms(): Plugin {
  return {
    name: "llms",
    site: {
      companion: {
        type: "text/markdown",
        urlOf: ({ url }) => (url === NOT_FOUND_URL ? undefined : markdownUrlOf(url)),
        contentOf: markdownCopyOf,
      },
      outputs: [LLMS_FILE],
      emit({ site, has, write }) {
        if (!has(LLMS_FILE)) write(LLMS_FILE, llmsText(site));
      },
    },
  };
}
