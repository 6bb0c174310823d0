import type { ProjectWriter, RoutedModel } from "@marquetry/site-model";
import { outputFileOf, pathBetween } from "@marquetry/source-kit";
import { DIALECT } from "../dialect.ts";
import { configure } from "./configuration.ts";
import { DOCS, Layout } from "./layout.ts";

const PARTIALS = "includes/";

/** Writes a project for Material for MkDocs. */
export function mkdocsWriter(site: RoutedModel): ProjectWriter {
  const layout = new Layout(site);
  const keeps: ProjectWriter["keeps"] = [
    "header",
    "social",
    "footer",
    "banner",
    "copyright",
    "logo",
    "favicon",
    "color",
    "stylesheets",
  ];
  if (layout.blog) keeps.push("blog");
  if (layout.languages) keeps.push("languages");
  return {
    label: "MkDocs",
    dialect: DIALECT,
    title: "heading",
    keeps,
    reservedKeys: site.source === DIALECT ? [] : ["icon", "status", "search"],

    placePage: (page) => layout.place(page),
    placeFile: (url) => DOCS + outputFileOf(url),
    placePartial(path, page) {
      const file = `${PARTIALS}${path.replace(/^includes\//, "")}.md`;
      return { file, src: pathBetween(page.file ?? "", file) };
    },
    spell: (address) => layout.spell(address),

    finishPage(document, { source }) {
      const { frontmatter } = document;
      const { furniture = {}, listing = {}, tags = [] } = source;
      const hide = [furniture.sidebar === false && "navigation", furniture.outline === false && "toc"].filter(
        (part) => part !== false,
      );
      if (hide.length > 0) frontmatter.hide = hide;
      if (listing.search === false) frontmatter.search = { exclude: true };
      if (tags.length > 0) frontmatter.tags = tags.map(({ label }) => label);
      layout.blog?.finishPost(document, source);
    },
    configure: (project) => configure(project, layout),
  };
}
