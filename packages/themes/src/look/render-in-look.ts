import type { PageView } from "../page-view.ts";
import { renderOwnShell } from "../shell/own-shell.ts";
import { renderPage } from "../shell/page.ts";
import type { Look } from "./look-reader.ts";

/** Draws a page in our shell or the site's. `base` is the URL of our common stylesheet. */
export function renderInLook(
  view: PageView,
  look: Look,
  base: string | undefined,
  hrefOf: (url: string) => string,
  ownStylesheets: string[] = [],
): string {
  const replaced = (href: string) =>
    base && look.contentStyles && href === hrefOf(base) ? hrefOf(look.contentStyles) : href;
  const common = [...view.stylesheets.map(replaced), ...look.styles.common.map(hrefOf)];
  const [layout, theme] = [look.styles.layout.map(hrefOf), look.styles.theme.map(hrefOf)];
  const own = ownStylesheets.map(hrefOf);
  const scripts = look.script ? [...view.scripts, hrefOf(look.script)] : view.scripts;
  const page = { ...view, layout: look.layout.builtIn, scripts };
  if (look.shell === undefined)
    return renderPage({ ...page, stylesheets: [...common, ...layout, ...theme, ...own] });

  // The shell links the last stylesheet of each step. Those under the common one go in before it.
  const [commonCss = "", layoutCss = "", themeCss = ""] = [common.pop(), layout.pop(), theme.pop()];
  const hasOwnSearch = look.hasOwnSearch === true && view.searchHref !== undefined;
  return renderOwnShell(
    look.shell,
    { ...page, stylesheets: [...common, ...own], searchHref: hasOwnSearch ? undefined : view.searchHref },
    {
      rootHref: hrefOf("/"),
      commonCss,
      layoutCss,
      themeCss,
      hasOwnSearch,
      plainNavigation: look.layout.file !== undefined,
      theme: look.theme.name,
      themes: look.switchable.map(({ name, url }) => ({ name, href: hrefOf(url) })),
    },
  );
}
