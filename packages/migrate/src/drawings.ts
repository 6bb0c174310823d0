import type { Document } from "@marquetry/core";
import type { PageRenderer } from "@marquetry/engine";
import type { SitePage } from "@marquetry/site-model";

/** Puts into a page what is drawn from files that stay behind, such as its components, with their styles. */
export function writeInDrawings(
  document: Document,
  page: SitePage,
  { site, marquetry, hooks }: PageRenderer,
): void {
  const { tree } = document;
  const draw = (kind: true | "tree") =>
    hooks.transform(
      { ...page, site, marquetry, document, tree },
      [],
      [],
      ({ migrates }) => migrates === kind,
    );
  const assets = draw(true);
  draw("tree");
  for (const { url, content } of assets) {
    if (!url.endsWith(".css")) continue;
    const css = Buffer.from(content).toString().trim().replaceAll("</", "<\\/");
    tree.children.push({ type: "html", value: `<style>\n${css}\n</style>` });
  }
}
