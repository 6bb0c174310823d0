import { Unknown } from "@marquetry/sandbox";
import type { SiteFolder } from "@marquetry/site-model";
import { dataOf, listOf, reportUnreadPlugins } from "@marquetry/source-kit";

/** Plugins whose options are read, or whose work Marquetry does in its own way. */
const COVERED = new RegExp(
  [
    "^@astrojs/(?:mdx|sitemap)$|expressive-code$|mermaid|remark-math|rehype-katex",
    "starlight-(?:blog|openapi|versions|sidebar-topics|links-validator|llms-txt|docsearch)$",
  ].join("|"),
);

/** `written` is Astro's configuration with its unknowns, and `starlight` the call among its integrations. */
export function reportUnread(folder: SiteFolder, file: string, written: unknown, starlight?: Unknown): void {
  const { integrations, markdown } = dataOf(written);
  const { remarkPlugins, rehypePlugins } = dataOf(markdown);
  const { plugins, components, routeMiddleware } = dataOf(starlight?.args?.[0]);
  const lists = {
    integrations: listOf(integrations)
      .flat()
      .filter((call) => call !== starlight),
    plugins: listOf(plugins).flat(),
    components: components instanceof Unknown ? [components] : Object.values(dataOf(components)),
    routeMiddleware,
    remarkPlugins,
    rehypePlugins,
  };
  reportUnreadPlugins(folder, file, lists, COVERED);
}
