import type { ProjectWriter, RoutedModel } from "@marquetry/site-model";
import { hrefBetween, outputFileOf, pathBetween } from "@marquetry/source-kit";
import { DIALECT } from "../dialect.ts";
import { configure, DOCS, PARTIALS } from "./configuration.ts";

/** Writes a project for Material for MkDocs. A page's path alone makes its URL there. */
export function mkdocsWriter(site: RoutedModel): ProjectWriter {
  const asFiles = site.pages.filter(({ url }) => !outputFileOf(url).endsWith("index.html"));
  const directoryUrls = asFiles.length <= site.pages.filter(({ url }) => url.endsWith("/")).length;
  return {
    label: "MkDocs",
    dialect: DIALECT,
    title: "heading",
    keeps: ["header", "social", "banner", "copyright", "logo", "favicon", "color", "stylesheets"],
    reservedKeys: ["icon", "status", "search"],

    placePage({ source, urlPath }) {
      const isFolder = !directoryUrls && source.url.endsWith("/") && !/(?:^|\/)index$/.test(urlPath);
      const path = (isFolder ? `${urlPath}/index` : urlPath).replace(/(^|\/)README$/, "$1readme");
      const url = directoryUrls ? `/${path}/`.replace(/\/index\/$/, "/") : `/${path}.html`;
      return { file: `${DOCS}${path}.md`, url };
    },
    placeFile: (url) => DOCS + outputFileOf(url),
    placePartial: (path, { file = "" }) => ({
      file: `${PARTIALS}${path}.md`,
      src: pathBetween(file, `${PARTIALS}${path}.md`),
    }),
    // MkDocs follows the paths of files in Markdown, and leaves raw HTML alone.
    spell: ({ from, to, as }) =>
      to.file && as !== "html" ? pathBetween(from.file, to.file) : hrefBetween(from.url, to.url),

    finishPage({ frontmatter }, { source: { furniture = {}, listing = {} } }) {
      const hide = [furniture.sidebar === false && "navigation", furniture.outline === false && "toc"].filter(
        (part) => part !== false,
      );
      if (hide.length > 0) frontmatter.hide = hide;
      if (listing.search === false) frontmatter.search = { exclude: true };
    },
    configure: (project) => configure(project, directoryUrls),
  };
}
