import type { ProjectWriter, RoutedModel, SiteFeature } from "@marquetry/site-model";
import { NOT_FOUND_URL, outputFileOf, pathBetween } from "@marquetry/source-kit";
import { DOCS } from "../configuration.ts";
import { configure } from "./astro-config.ts";
import { finishPage } from "./front-matter.ts";
import { localesOf } from "./locales.ts";
import { withBase } from "./with-base.ts";

const ALWAYS: SiteFeature[] = [
  "social",
  "banner",
  "logo",
  "favicon",
  "color",
  "head",
  "stylesheets",
  "landing",
];

/** Writes a Starlight project. A page's URL is its slugged path, unless its `slug` says otherwise. */
export function starlightWriter(site: RoutedModel): ProjectWriter {
  const hasLocales = localesOf(site) !== undefined;
  return {
    label: "Starlight",
    dialect: "starlight",
    title: "front-matter",
    keeps: hasLocales ? [...ALWAYS, "languages"] : ALWAYS,
    reservedKeys: ["banner", "draft", "editUrl", "lastUpdated", "pagefind", "tableOfContents"],

    placePage({ source, urlPath }) {
      if (source.url === NOT_FOUND_URL) return { file: `${DOCS}404.mdx`, url: NOT_FOUND_URL };
      // A file whose name starts with an underscore is no page.
      const file = `${DOCS}${urlPath.replace(/(^|\/)_(?=[^/]*$)/, "$1page_")}.mdx`;
      return { file, url: `/${urlPath}/`.replace(/\/index\/$/, "/") };
    },
    placeFile: (url) => `public/${outputFileOf(url)}`,
    placePartial(path, page) {
      const file = `src/partials/${path}.mdx`;
      const src = pathBetween(page.file ?? DOCS, file);
      return { file, src };
    },
    // Astro leaves every link as it is written.
    spell: ({ to }) => withBase(to.url, site.settings),
    finishPage,
    configure,
  };
}
