import { statSync } from "node:fs";
import { join, resolve, sep } from "node:path";

export interface StaticServer {
  /** The address of the folder, with its base and a closing slash. */
  url: string;
  stop(): Promise<void>;
}

/** Serves a built site on loopback as a static host would: folder indexes, and `404.html` for the rest. */
export function serveFolder(folder: string, base = "/"): StaticServer {
  const root = resolve(folder);
  const server = Bun.serve({
    hostname: "127.0.0.1",
    port: 0,
    async fetch(request) {
      const { pathname, search } = new URL(request.url);
      const path = decodeURIComponent(pathname);
      const target = join(root, path.slice(base.length));
      const inside = path.startsWith(base) && `${target}${sep}`.startsWith(`${root}${sep}`);
      const isFolder = inside && statSync(target, { throwIfNoEntry: false })?.isDirectory();
      if (isFolder && !path.endsWith("/")) return Response.redirect(`${pathname}/${search}`, 301);

      const file = Bun.file(isFolder ? join(target, "index.html") : target);
      if (inside && (await file.exists())) return new Response(file);
      const notFound = Bun.file(join(root, "404.html"));
      return new Response((await notFound.exists()) ? notFound : "Not found", { status: 404 });
    },
  });
  return { url: `http://127.0.0.1:${server.port}${base}`, stop: () => server.stop(true) };
}
