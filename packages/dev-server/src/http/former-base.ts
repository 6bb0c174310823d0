import { percentDecoded } from "@marquetry/core/kit";
import type { OnDemandBuild } from "@marquetry/engine";
import type { MiddlewareHandler } from "hono";
import type { WatchedBuild } from "../live/watched-build.ts";

/** When a change of `url` moves the site, a browser that is still at the old address is sent after its page. */
export function followMovedSite(live: WatchedBuild): MiddlewareHandler {
  /** The latest first. */
  let bases: string[] = [];
  return async (context, next) => {
    const { site } = await live.current();
    if (!site) return next();
    const base = percentDecoded(site.base);
    bases = [...new Set([base, ...bases])];
    const { pathname, search } = new URL(context.req.url);
    const path = percentDecoded(pathname);
    for (const former of bases.slice(1)) {
      const url = await urlUnder(former, path, site);
      if (url === undefined || (await urlUnder(base, path, site))) continue;
      const moved = (base + url.slice(1)).split("/").map(encodeURIComponent).join("/");
      return context.redirect(moved + search);
    }
    return next();
  };
}

/** The site's own URL for a path, if it would have something there with this base. */
async function urlUnder(base: string, path: string, site: OnDemandBuild): Promise<string | undefined> {
  const url = path.slice(base.length - 1);
  return path.startsWith(base) && (await site.find(url)) ? url : undefined;
}
