import type { Redirect, RedirectPattern, SitePage } from "@marquetry/site-model";
import { isExternal, splitAddress } from "@marquetry/source-kit";

/** A page for each old address of a pattern whose target is known. The host's rule covers the rest. */
export function redirectsOfPatterns(patterns: RedirectPattern[], pages: SitePage[]): Redirect[] {
  return patterns.flatMap(({ from, to, keepsRest }): Redirect[] => {
    if (isExternal(to)) return from.endsWith("/") ? [{ from, to }] : [];
    if (!keepsRest) {
      const { path, suffix } = splitAddress(to);
      const page = pages.find(({ url }) => url === path || url === `${path}/`);
      return page && from.endsWith("/") ? [{ from, to: page.url, suffix }] : [];
    }
    const below = pages.filter(({ url }) => url.startsWith(to));
    return below.map(({ url }) => ({ from: from + url.slice(to.length), to: url }));
  });
}

/** Reads `"/old/*" = "/new/*"`, in which the target may also end in `:splat`, or in neither. */
export function configuredPattern(from: string, to: string): RedirectPattern | undefined {
  if (!/^[^*]*\*$/.test(from)) return undefined;
  const target = to.replace(/(?:\*|:splat)$/, "");
  const rooted = (path: string): string => (isExternal(path) ? path : path.replace(/^\/?/, "/"));
  return { from: rooted(from.slice(0, -1)), to: rooted(target), keepsRest: target !== to };
}
