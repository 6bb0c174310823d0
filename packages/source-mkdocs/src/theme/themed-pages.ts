import type { NavEntry, SiteFolder, SitePage } from "@marquetry/site-model";
import type { Configuration } from "../configuration/read-configuration.ts";
import { textsOf } from "../configuration/values.ts";
import type { Language } from "../languages/languages.ts";
import { type MkDocsPage, urlOf } from "../pages.ts";
import { overrideNamed } from "./overrides.ts";
import { switchesOf } from "./page-switches.ts";
import { withTemplate } from "./page-templates.ts";

const filesIn = (entries: NavEntry[]): string[] =>
  entries.flatMap(({ page, suffix, children }) => [...(page && !suffix ? [page] : []), ...filesIn(children)]);

/** One language's pages, with what their front matter asks of the theme. */
export function themedPages(
  folder: SiteFolder,
  { site, start }: Language,
  pages: MkDocsPage[],
  navigation: NavEntry[],
): SitePage[] {
  const order = filesIn(navigation);
  const home = urlOf(`${start}index.md`, site);
  return pages.map((page) => {
    const nextFile = page.frontmatter.template ? order[order.indexOf(page.file) + 1] : undefined;
    const next = nextFile === undefined ? undefined : pages.find(({ file }) => file === nextFile);
    const switched = { ...page, ...switchesOf(page, site) };
    const themed = withTemplate(folder, site, switched, { isHome: page.url === home, next });
    const { path: _path, frontmatter: _frontmatter, ...described } = themed;
    return described;
  });
}

/** The theme's `static_templates` may make the home page with no Markdown at all. */
export function programmedHomeOf(
  folder: SiteFolder,
  site: Configuration,
  pages: MkDocsPage[],
): string | undefined {
  const isListed = textsOf(site.theme.static_templates).includes("index.html");
  const hasHome = pages.some(({ url }) => url === urlOf("index.md", site));
  return isListed && !hasHome ? overrideNamed(folder, site, "index.html") : undefined;
}
