import type { ProjectWriter, RoutedModel } from "@marquetry/site-model";
import { outputFileOf, pathBetween } from "@marquetry/source-kit";
import { configure } from "./configuration.ts";
import { Layout } from "./layout.ts";
import { spell } from "./links.ts";
import { finishPage, RESERVED_KEYS } from "./pages.ts";

/** Writes a project for Docusaurus' classic preset. */
export function docusaurusWriter(site: RoutedModel): ProjectWriter {
  const layout = new Layout(site);
  return {
    label: "Docusaurus",
    dialect: "docusaurus",
    title: "front-matter",
    keeps: [
      ...(["header", "social", "footer", "banner", "copyright"] as const),
      ...(["logo", "favicon", "color", "head", "stylesheets"] as const),
      ...(layout.versions.length > 0 ? (["versions"] as const) : []),
      ...(layout.locales.length > 0 ? (["languages"] as const) : []),
      ...(layout.blog ? (["blog"] as const) : []),
    ],
    reservedKeys: RESERVED_KEYS,

    placePage: (page) => layout.place(page),
    placeFile: (url) => `static/${outputFileOf(layout.staticUrlOf(url))}`,
    placePartial(path, page) {
      const file = `docs/_partials/${path.replace(/['\\]/g, "")}.mdx`;
      return { file, src: pathBetween(page.file ?? "", file) };
    },
    spell: (address) => spell(address, layout),
    finishPage: (document, page) => finishPage(document, page, layout),
    configure: (project) => configure(project, layout),
  };
}
