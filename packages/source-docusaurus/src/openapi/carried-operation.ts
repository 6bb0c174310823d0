import { inflateSync } from "node:zlib";
import type { ApiSubject } from "@marquetry/site-model";
import { type Data, dataOf, type PageHeader, stringOf } from "@marquetry/source-kit";

const LARGEST_BYTES = 32 * 1024 * 1024;

/** The operation that a page written by the plugin carries in its front matter, as a spec of its own. */
export function carriedOperationOf({ frontmatter }: PageHeader): ApiSubject | undefined {
  const { method, path, info, servers, securitySchemes, ...fields } = unpacked(frontmatter.api);
  if (typeof method !== "string" || typeof path !== "string") return undefined;
  const { postman: _postman, jsonRequestBodyExample: _example, ...operation } = fields;
  const summary = stringOf(frontmatter.title);
  const isWebhook = method === "event";
  const key = isWebhook ? (stringOf(operation.operationId) ?? summary ?? "event").replace(/\s+/g, "-") : path;
  const item = { [isWebhook ? "post" : method]: { summary, ...operation } };
  const document = {
    // Its schemas may be of either version, and an upgrade leaves the newer forms alone.
    openapi: "3.0.3",
    info,
    servers,
    components: { securitySchemes },
    [isWebhook ? "webhooks" : "paths"]: { [key]: item },
  };
  const name = `${isWebhook ? "webhook" : method.toUpperCase()} ${key}`;
  return { specs: [], document, operation: name, replacesText: true };
}

/** A site may use the key for something else, which is then none of our business. */
function unpacked(written: unknown): Data {
  if (typeof written !== "string") return dataOf(written);
  try {
    const bytes = inflateSync(Buffer.from(written, "base64"), { maxOutputLength: LARGEST_BYTES });
    return dataOf(JSON.parse(bytes.toString()));
  } catch {
    return {};
  }
}
