import type { Plugin } from "@marquetry/core";
import type { SiteHooks } from "@marquetry/site-model";
import { NOT_FOUND_URL } from "@marquetry/source-kit";
import { usesPagefind } from "./own-use.ts";
import { searchDocumentOf } from "./search-document.ts";

/** Holds the search dialog and its index. */
const FOLDER = "pagefind/";
const FOLDER_URL = `/${FOLDER}`;

const hooks: SiteHooks<string> = {
  extend({ model, folder }) {
    const { search } = model.settings;
    if (search === "pagefind" || (search !== false && usesPagefind(model, folder))) model.search = FOLDER_URL;
  },
  collect: (page) =>
    page.site.search === FOLDER_URL && page.url !== NOT_FOUND_URL && page.listing?.search !== false
      ? searchDocumentOf(page)
      : undefined,
  outputs: (site) => (site.search === FOLDER_URL ? [`${FOLDER}*`] : []),
  async emit(context) {
    if (context.site.search !== FOLDER_URL) return;
    await (await import("./write-search.ts")).writeSearch(context, FOLDER);
  },
};

/** Has Pagefind index a site whose setting `search` is `"pagefind"`, or whose own code loads from `pagefind/`. */
export function pagefind(): Plugin {
  return { name: "pagefind", site: hooks };
}
