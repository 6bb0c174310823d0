import type { Document } from "@marquetry/core";
import type { ApiEndpoint, SitePage } from "@marquetry/site-model";
import { type Data, dataOf, type PageHeader, stringOf, stringsOf, textField } from "@marquetry/source-kit";

/** `POST /cats`, or the same with a full address. */
const ENDPOINT = /^(get|put|post|delete|options|head|patch|trace)\s+(https?:\/\/[^/\s]+)?(\S*)$/i;
const EXAMPLE = /^<(Request|Response)Example\b/;
const PREFIXES = new Map([
  ["bearer", "Bearer "],
  ["basic", "Basic "],
]);

/** Says what a page with `api` describes, and whether its readers may send it. `api` is the site's setting. */
export function describeEndpoint(page: SitePage, header: PageHeader, api: Data): void {
  const [, method, origin, path = ""] = ENDPOINT.exec(textField(header, "api") ?? "") ?? [];
  if (method !== undefined && !page.api) {
    // `mint.json` has these keys at the top of `api`.
    const { server = api.baseUrl, auth = api.auth } = dataOf(api.mdx);
    page.endpoint = {
      method: method.toUpperCase(),
      path: path.replace(/^\/?/, "/"),
      servers: origin ? [origin] : stringsOf(server).map((url) => url.replace(/\/$/, "")),
      credential: credentialOf(textField(header, "authmethod"), dataOf(auth)),
    };
    page.furniture = { outline: false, width: "wide", ...page.furniture };
  }
  if (!page.api && !page.endpoint) return;
  const { display, mode } = dataOf(api.playground);
  const playground = textField(header, "playground") ?? stringOf(display ?? mode) ?? "";
  if (["none", "simple", "hide"].includes(playground)) page.furniture = { ...page.furniture, tryIt: false };
}

function credentialOf(own: string | undefined, auth: Data): ApiEndpoint["credential"] {
  const method = own ?? stringOf(auth.method) ?? "";
  const prefix = PREFIXES.get(method);
  if (prefix) return { name: "Authorization", prefix };
  return method === "key" ? { name: stringOf(auth.name) ?? "Key", prefix: "" } : undefined;
}

/** Both tags are read as tabs, so only the text tells which was written. */
export function markExamples({ tree, source = "" }: Document): void {
  for (const block of tree.children) {
    const start = block.position?.start.offset;
    if (block.type !== "component" || start === undefined) continue;
    const kind = EXAMPLE.exec(source.slice(start, start + 20))?.[1];
    if (kind) block.data = { ...block.data, example: kind.toLowerCase() };
  }
}
