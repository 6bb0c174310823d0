import { Hono } from "hono";
import { upgradeWebSocket } from "hono/bun";
import { assetFile, CLIENT_PATH } from "../browser/additions.ts";
import type { WatchedBuild } from "../live/watched-build.ts";
import { followMovedSite } from "./former-base.ts";
import { ownHostOnly } from "./own-host.ts";
import { respond, respondWithFailure } from "./respond.ts";

export function createApp(live: WatchedBuild, host: string): Hono {
  const app = new Hono();
  app.use(ownHostOnly(host));
  app.use(async (context, next) => {
    await next();
    if (!context.req.header("upgrade")) context.res.headers.set("Cache-Control", "no-store");
  });

  app.get(`${CLIENT_PATH}reload.js`, () => new Response(assetFile("reload.js")));
  app.get(
    `${CLIENT_PATH}versions`,
    upgradeWebSocket(() => {
      let unsubscribe: (() => void) | undefined;
      return {
        onOpen(_event, socket) {
          socket.send(live.version);
          unsubscribe = live.subscribe(() => socket.send(live.version));
        },
        onClose: () => unsubscribe?.(),
      };
    }),
  );
  app.get("*", followMovedSite(live));
  app.get("*", (context) => respond(live, new URL(context.req.url), context.req.header("accept")));
  app.all("*", (context) => context.text("The site can only be read.", 405, { Allow: "GET, HEAD" }));
  app.onError((error) => respondWithFailure(live, error));
  return app;
}
