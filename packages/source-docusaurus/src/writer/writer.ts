import type { AddressToSpell, ProjectWriter, RoutedModel } from "@marquetry/site-model";
import { outputFileOf, pathBetween } from "@marquetry/source-kit";
import { configure } from "./configuration.ts";
import { Layout } from "./layout.ts";
import { finishPage, RESERVED_KEYS } from "./pages.ts";

const PICTURE = /\.(?:avif|gif|jpe?g|png|svg|webp)$/i;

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
      ...(layout.blog ? (["blog"] as const) : []),
    ],
    reservedKeys: RESERVED_KEYS,

    placePage: (page) => layout.place(page),
    placeFile: (url) => `static/${outputFileOf(url)}`,
    placePartial(path, page) {
      const file = `docs/_partials/${path.replace(/['\\]/g, "")}.mdx`;
      return { file, src: pathBetween(page.file ?? "", file) };
    },
    spell: (address) => spell(address, layout),
    finishPage: (document, page) => finishPage(document, page, layout),
    configure: (project) => configure(project, layout),
  };
}

/** Docusaurus adds the base to addresses in Markdown alone, and follows the path of a file within one plugin. */
function spell({ from, to, as }: AddressToSpell, layout: Layout): string {
  const url = layout.blog?.standInFor(to.url) ?? to.url;
  if (as === "html" || (as === "prop" && !PICTURE.test(url))) return layout.base + url.slice(1);
  const folder = layout.folderHolding(from.file);
  if (to.kind !== "page" || !folder || !to.file?.startsWith(folder)) return url;
  return pathBetween(from.file, to.file).replace(/^(?!\.\.\/)/, "./");
}
