import type { Diagnostic } from "@marquetry/core";
import type { OpenOptions } from "@marquetry/engine";
import { locateSite } from "@marquetry/site";
import { createApp } from "./http/app.ts";
import { isWildcard, listen } from "./http/listen.ts";
import { WatchedBuild } from "./live/watched-build.ts";

export interface ServeOptions extends Omit<OpenOptions, "named"> {
  /** Whether the site has search. Wins over the configuration. */
  search?: boolean;
  /** The first port to try, 3000 by default. With 0 the system chooses. */
  port?: number;
  /** The address to listen on, 127.0.0.1 by default. */
  host?: string;
  /** Told of each problem when it first appears, and again if it was mended and comes back. */
  onDiagnostics?(diagnostics: Diagnostic[]): void;
}

export interface DevServer {
  /** The address of the home page. */
  url: string;
  port: number;
  /** What the folder was taken for. Undefined while the site's set-up is broken. */
  source: string | undefined;
  /** The site's folder, if it is not `dir`. */
  foundIn?: string;
  pages: number;
  close(): Promise<void>;
}

/** Serves a folder until it is closed. Throws only if there is no such folder, or nowhere to listen. */
export async function serveSite(options: ServeOptions): Promise<DevServer> {
  const { host = "127.0.0.1", port: firstPort = 3000 } = options;
  const { diagnostics: notes, ...place } = await locateSite(options);
  if (notes.length > 0) options.onDiagnostics?.(notes);
  const { search } = options;
  const settings = { ...options.settings, ...(search === undefined ? {} : { search }) };
  const live = await WatchedBuild.start({ ...options, ...place, settings }, options.onDiagnostics);
  try {
    const server = listen(createApp(live, host), host, firstPort);
    const { site } = await live.current();
    const address = new URL(site?.base ?? "/", server.url);
    if (isWildcard(host)) address.hostname = "127.0.0.1";
    return {
      url: address.href,
      port: server.port ?? firstPort,
      source: site?.source,
      foundIn: place.named === undefined ? undefined : place.dir,
      pages: site?.pageCount ?? 0,
      async close() {
        live.close();
        await server.stop(true);
      },
    };
  } catch (error) {
    live.close();
    throw error;
  }
}
