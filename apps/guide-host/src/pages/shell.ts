import { type PageView, renderPage } from "@marquetry/themes";
import { indexPath } from "./addresses.ts";
import { pageAssets } from "./assets.ts";

export const SITE_TITLE = "Guides";

/** What differs from one page of the host to the next. */
export type HostPage = Pick<PageView, "title" | "content"> &
  Partial<Pick<PageView, "description" | "dir" | "outline" | "previous" | "next">>;

export async function wrapPage(page: HostPage): Promise<string> {
  const { stylesheet, script, icon } = await pageAssets();
  return renderPage({
    siteTitle: SITE_TITLE,
    homeHref: indexPath(),
    nav: [],
    outline: [],
    stylesheets: [stylesheet.path],
    scripts: [script.path],
    faviconHref: icon.path,
    ...page,
  });
}
