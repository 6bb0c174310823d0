import type { Plugin } from "@marquetry/core";
import type { SiteHooks } from "@marquetry/site-model";
import { editionsOf, NOT_FOUND_URL } from "@marquetry/source-kit";
import { buildSearchAssets } from "@marquetry/themes/kit";
import { type PageRecord, recordOf } from "./collect/page-record.ts";
import { writeIndex } from "./merge/write-index.ts";
import { languageOf } from "./text/small-words.ts";

export { type IndexOptions, openIndex } from "./query/engine.ts";

/** Holds the search dialog and its index. */
const FOLDER = "/mq-search/";
const ENGINE = new URL("../src/browser/engine.ts", import.meta.url);

const hooks: SiteHooks<PageRecord> = {
  extend({ model }) {
    if (model.settings.search !== false) model.search ??= FOLDER;
  },
  collect(page) {
    const { site, url, title, content } = page;
    if (site.search !== FOLDER || url === NOT_FOUND_URL || page.listing?.search === false) return undefined;
    const { description = page.description, lang } = page.document.frontmatter;
    return recordOf({
      title,
      content,
      description: typeof description === "string" ? description : undefined,
      language: languageOf(typeof lang === "string" ? lang : editionsOf(site).languageOfText(page)),
    });
  },
  outputs: (site) => (site.search === FOLDER ? [`${FOLDER.slice(1)}*`] : []),
  async emit({ site, collected, write }) {
    if (site.search !== FOLDER) return;
    const writeInFolder = (path: string, text: string): void => write(FOLDER.slice(1) + path, text);
    writeIndex(site, collected, writeInFolder);
    for (const [name, text] of await buildSearchAssets(ENGINE)) writeInFolder(name, text);
  },
};

/** Gives a site its search dialog and index, unless its setting `search` is `false` or another plugin has. */
export function search(): Plugin {
  return { name: "search", site: hooks };
}
