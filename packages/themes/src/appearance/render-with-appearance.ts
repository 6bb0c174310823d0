import { renderOwnShell } from "../shell/own-shell.ts";
import { renderPage } from "../shell/page.ts";
import type { PageView } from "../view/page.ts";
import type { Appearance } from "./appearance-reader.ts";

/** Draws a page in our shell or the site's. `base` is the URL of our common stylesheet. */
export function renderWithAppearance(
  view: PageView,
  appearance: Appearance,
  base: string | undefined,
  hrefOf: (url: string) => string,
  ownStylesheets: string[] = [],
): string {
  const replaced = (href: string) =>
    base && appearance.contentStyles && href === hrefOf(base) ? hrefOf(appearance.contentStyles) : href;
  const common = [...view.stylesheets.map(replaced), ...appearance.styles.common.map(hrefOf)];
  const [layout, theme] = [appearance.styles.layout.map(hrefOf), appearance.styles.theme.map(hrefOf)];
  const own = ownStylesheets.map(hrefOf);
  const scripts = appearance.script ? [...view.scripts, hrefOf(appearance.script)] : view.scripts;
  const page = { ...view, layout: appearance.layout.builtIn, scripts };
  if (appearance.shell === undefined)
    return renderPage({ ...page, stylesheets: [...common, ...layout, ...theme, ...own] });

  // The shell links the last stylesheet of each step. Those under the common one go in before it.
  const [commonCss = "", layoutCss = "", themeCss = ""] = [common.pop(), layout.pop(), theme.pop()];
  const hasOwnSearch = appearance.hasOwnSearch === true && view.searchHref !== undefined;
  return renderOwnShell(
    appearance.shell,
    { ...page, stylesheets: [...common, ...own], searchHref: hasOwnSearch ? undefined : view.searchHref },
    {
      rootHref: hrefOf("/"),
      commonCss,
      layoutCss,
      themeCss,
      hasOwnSearch,
      plainNavigation: appearance.layout.file !== undefined,
      theme: appearance.theme.name,
      themes: appearance.switchable.map(({ name, url }) => ({ name, href: hrefOf(url) })),
    },
  );
}
