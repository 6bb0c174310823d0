import type { Plugin } from "@marquetry/core";
import type { SiteHooks } from "@marquetry/site-model";
import { NOT_FOUND_URL } from "@marquetry/source-kit";
import { listsOf } from "./lists.ts";
import { markdownCopyOf, markdownUrlOf, plainTextOf } from "./markdown-copy.ts";
import { LLMS_FILE } from "./names.ts";
import { isListed } from "./sections.ts";

const hooks: SiteHooks<string> = {
  extend({ model }) {
    model.listForAgents = `/${LLMS_FILE}`;
  },
  companion: {
    type: "text/markdown",
    urlOf: ({ url }) => (url === NOT_FOUND_URL ? undefined : markdownUrlOf(url)),
    contentOf: markdownCopyOf,
  },
  collect: (page) => (isListed(page, page.site) ? plainTextOf(page) : undefined),
  outputs: ({ editions = [] }) =>
    ["/", ...editions.map(({ prefix }) => prefix)].map((top) => `${top}llms*.txt`),
  emit({ site, collected, has, write }) {
    const texts = new Map(collected.map(({ url, value }) => [url, value]));
    for (const { url, content } of listsOf(site, texts)) if (!has(url)) write(url, content);
  },
};

/** Publishes each page as plain Markdown beside it, lists those in `llms.txt`, and joins them in `llms-full.txt`. */
export function llms(): Plugin {
  return { name: "llms", site: hooks };
}
