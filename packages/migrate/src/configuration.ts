import { oldUrlOf, redirectsOfPatterns } from "@marquetry/engine";
import type { Redirect, RoutedModel, SiteSettings } from "@marquetry/site-model";
import { asAddress, baseOfUrl, firstPageOf, isExternal, outputFileOf } from "@marquetry/source-kit";
import { stringify } from "smol-toml";

/** The text of a `marquetry.toml` with the site's settings, and `changes` over them. */
export function configurationOf(site: RoutedModel, changes: SiteSettings): string {
  const { title, base, url } = { ...site.settings, ...changes };
  const settings = {
    title,
    ...site.settings,
    ...Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined)),
    base: base === baseOfUrl(url) ? undefined : base,
    redirects: redirectsOf(site),
  };
  const given = Object.entries(settings).filter(([, value]) => value !== undefined && value !== "");
  return `${stringify(Object.fromEntries(given)).trimEnd()}\n`;
}

/** Without those that a native site makes by itself: from front matter, and from `/` to the first page. */
function redirectsOf({
  redirects,
  redirectPatterns = [],
  pages,
  navigation,
}: RoutedModel): Record<string, string> | undefined {
  const aliases = new Set(pages.flatMap((page) => page.aliases ?? []).map(oldUrlOf));
  const first = pages.find(({ file }) => file === firstPageOf(navigation));
  const byOutput = new Map(redirects.map((redirect) => [outputFileOf(redirect.from), redirect]));

  /** A native redirect leads to a page or a file, never to another redirect. */
  function targetOf(start: Redirect): string {
    const passed = new Set<Redirect>();
    let last = start;
    for (
      let next: Redirect | undefined = start;
      next && !passed.has(next);
      next = byOutput.get(outputFileOf(next.to))
    ) {
      passed.add(next);
      last = next;
    }
    return (isExternal(last.to) ? last.to : asAddress(last.to)) + (last.suffix ?? start.suffix ?? "");
  }

  const byPattern = new Set(redirectsOfPatterns(redirectPatterns, pages).map(({ from }) => from));
  const listed = redirects.filter(
    ({ from, to }) => !aliases.has(from) && !byPattern.has(from) && !(from === "/" && to === first?.url),
  );
  const entries = [
    ...listed.map((redirect) => [asAddress(redirect.from), targetOf(redirect)]),
    ...redirectPatterns.map(({ from, to, keepsRest }) => [`${from}*`, keepsRest ? `${to}*` : to]),
  ];
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
