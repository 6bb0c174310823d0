import type { Plugin } from "@marquetry/core";
import type { SiteHooks } from "@marquetry/site-model";
import { NOT_FOUND_URL } from "@marquetry/source-kit";
import { searchDocumentOf } from "./search-document.ts";

/** Holds the search dialog and its index. */
const FOLDER = "pagefind/";

const hooks: SiteHooks<string> = {
  extend({ model }) {
    if (model.settings.search !== false) model.search = `/${FOLDER}`;
  },
  collect: (page) =>
    page.site.search && page.url !== NOT_FOUND_URL && page.listing?.search !== false
      ? searchDocumentOf(page)
      : undefined,
  outputs: (site) => (site.search ? [`${FOLDER}*`] : []),
  async emit(context) {
    if (context.site.search) await (await import("./write-search.ts")).writeSearch(context, FOLDER);
  },
};

/** Gives a site its search dialog and index, unless its setting `search` is `false`. */
export function search(): Plugin {
  return { name: "search", site: hooks };
}
