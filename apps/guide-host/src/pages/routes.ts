import { type Context, Hono } from "hono";
import { etag, RETAINED_304_HEADERS } from "hono/etag";
import type { Store } from "../store/store.ts";
import { guidePath, tagSlug } from "./addresses.ts";
import { pageAssets } from "./assets.ts";
import { guidePage } from "./guide-page.ts";
import { indexPage } from "./index-page.ts";
import { NOT_FOUND_PAGE } from "./not-found-page.ts";
import { SECURITY_HEADERS } from "./policy.ts";
import { type HostPage, wrapPage } from "./shell.ts";

/** These can change while a page stays the same, so an answer of "not modified" repeats them. */
const revalidate = etag({
  retainedHeaders: [...RETAINED_304_HEADERS, "content-security-policy", "x-robots-tag"],
});

/** What readers see. It answers every GET, so it is mounted after the API. */
export function readerRoutes(store: Store): Hono {
  const routes = new Hono();

  routes.get("/", revalidate, (context) => {
    const { tag = "", page = "1" } = context.req.query();
    const index = indexPage(store, tagSlug(tag), Number(page));
    return index ? sendPage(context, index) : sendNotFound(context);
  });

  routes.get("/guides/:slug", revalidate, (context) => {
    const guide = store.publicGuide(context.req.param("slug"));
    if (!guide) return sendNotFound(context);
    if (guide.status === "unlisted") context.header("X-Robots-Tag", "noindex");
    return sendPage(context, guidePage(guide));
  });

  // A reader's ticks and folds are kept by address, so each guide has only one.
  routes.get("/guides/:slug/", (context) => context.redirect(guidePath(context.req.param("slug")), 301));

  routes.get("/assets/:name", async (context) => {
    const asset = Object.values(await pageAssets()).find(({ path }) => path === context.req.path);
    if (!asset) return sendNotFound(context);
    return context.body(asset.content, 200, {
      ...SECURITY_HEADERS,
      "Content-Type": asset.type,
      "Cache-Control": "public, max-age=31536000, immutable",
    });
  });

  routes.get("*", sendNotFound);
  return routes;
}

async function sendPage(context: Context, page: HostPage, status: 200 | 404 = 200): Promise<Response> {
  // Every visit asks again, so that an update or an unpublishing shows at once.
  return context.html(await wrapPage(page), status, { ...SECURITY_HEADERS, "Cache-Control": "no-cache" });
}

function sendNotFound(context: Context): Promise<Response> {
  return sendPage(context, NOT_FOUND_PAGE, 404);
}
