import type { Node } from "@marquetry/core";
import { escapeHtml, unsafeUrl } from "@marquetry/core/kit";
import type { Page } from "../page.ts";

const NEEDS_ENCODING = /%(?![0-9a-fA-F]{2})|[^\w;/?:@&=+$,.!~*'()#%-]+/g;
const LONE_SURROGATE = /\p{Surrogate}/gu;
const IPV6_ORIGIN = /^https?:\/\/\[[0-9a-f:.]+\]/i;

/** An address for an attribute, or undefined, with a warning, if safe mode refuses it. */
export function drawUrl(url: string, node: Node, page: Page): string | undefined {
  if (!page.safe) return escapeHtml(percentEncode(url));
  const problem = unsafeUrl(url);
  if (problem) {
    page.report(problem, node);
    return undefined;
  }
  const isAnchor = url.length > 1 && url.startsWith("#");
  return escapeHtml(percentEncode(isAnchor ? `#${page.authorId(url.slice(1))}` : url));
}

/** Escapes that are already there stay as they are. */
function percentEncode(url: string): string {
  if (url.search(NEEDS_ENCODING) < 0) return url;
  const origin = IPV6_ORIGIN.exec(url)?.[0] ?? "";
  const rest = url.slice(origin.length).replace(LONE_SURROGATE, "\uFFFD");
  return origin + rest.replace(NEEDS_ENCODING, encodeURIComponent);
}

/** The parts of an http or https address. Any other gives undefined. */
export function webAddress(url: string): URL | undefined {
  return /^https?:\/\//i.test(url) && URL.canParse(url) ? new URL(url) : undefined;
}
