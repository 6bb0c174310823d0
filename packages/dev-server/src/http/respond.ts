import type { Diagnostic } from "@marquetry/core";
import { percentDecoded } from "@marquetry/core/kit";
import type { OnDemandBuild, Resource } from "@marquetry/engine";
import { parseAccept } from "hono/utils/accept";
import { getMimeType } from "hono/utils/mime";
import { BLANK_PAGE, withAdditions } from "../browser/additions.ts";
import type { WatchedBuild } from "../live/watched-build.ts";

const HTML = "text/html; charset=utf-8";
const NOT_FOUND_PAGE = "/404.html";

/** Answers as a static host would, if it held what `build` writes. No path of a request reaches the disk. */
export async function respond(live: WatchedBuild, { pathname, search }: URL, accept = ""): Promise<Response> {
  const { site, diagnostics: ofSite, version } = await live.current();
  const page = (html: string | undefined, ofPage: Diagnostic[], status: number) =>
    pageResponse(html, [...ofSite, ...ofPage], version, status);
  if (!site) return page(undefined, [], 500);

  async function send(opened: OnDemandBuild, resource: Resource, status: number): Promise<Response> {
    if (resource.kind === "page") {
      const { html, diagnostics } = await live.render(opened, resource.file);
      return page(html, diagnostics, status);
    }
    if (resource.kind === "file") live.follow([resource.path]);
    const body = resource.kind === "file" ? Bun.file(resource.path) : new Blob([resource.content as string]);
    if (/\.html?$|\/$/i.test(resource.url)) {
      const html = await body.text();
      // A fragment that a script fetches must arrive as it is.
      if (/<\/body>|<html|<!doctype/i.test(html)) return page(html, [], status);
    }
    const type = resource.url.endsWith("/") ? HTML : typeOf(resource.url);
    return new Response(body, { status, headers: { "Content-Type": type } });
  }

  const base = percentDecoded(site.base);
  const path = percentDecoded(pathname);
  if (base !== "/" && (path === "/" || `${path}/` === base)) return redirect(encodeURI(base) + search);

  if (path.startsWith(base)) {
    const url = path.slice(base.length - 1);
    const resource = await site.find(url);
    if (resource?.kind === "page") {
      const preferred = await site.companionOf(resource.file, (type) => prefers(accept, type));
      const response = await send(site, preferred ?? resource, 200);
      response.headers.set("Vary", "Accept");
      return response;
    }
    if (resource && (await isThere(resource))) return send(site, resource, 200);
    if (!url.endsWith("/") && (await site.find(`${url}/`))) return redirect(`${pathname}/${search}`);
  }
  const notFound = await site.find(NOT_FOUND_PAGE);
  return notFound ? send(site, notFound, 404) : page(undefined, [], 404);
}

export function respondWithFailure(live: WatchedBuild, error: unknown): Promise<Response> {
  return pageResponse(undefined, live.explain(error), live.version, 500);
}

async function pageResponse(
  html: string | undefined,
  diagnostics: Diagnostic[],
  version: string,
  status: number,
): Promise<Response> {
  const body = await withAdditions(html ?? BLANK_PAGE, diagnostics, version);
  return new Response(body, { status: html === undefined ? 500 : status, headers: { "Content-Type": HTML } });
}

/** A file can be deleted a moment before the watcher says so. */
async function isThere(resource: Resource): Promise<boolean> {
  return (
    resource.kind !== "file" ||
    Bun.file(resource.path)
      .exists()
      .catch(() => false)
  );
}

function typeOf(url: string): string {
  return url.endsWith(".md") ? "text/markdown; charset=utf-8" : (getMimeType(url) ?? Bun.file(url).type);
}

/** Whether an `Accept` header names a type, and wants it at least as much as HTML. */
function prefers(accept: string, type: string): boolean {
  const choices = parseAccept(accept);
  const qualityOf = (wanted: string): number =>
    choices.find((one) => one.type.toLowerCase() === wanted)?.q ?? 0;
  return qualityOf(type) > 0 && qualityOf(type) >= qualityOf("text/html");
}

const redirect = (location: string): Response =>
  new Response(null, { status: 302, headers: { Location: location } });
