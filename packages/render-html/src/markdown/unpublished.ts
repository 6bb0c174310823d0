import type { Html } from "@marquetry/core";

const PRIVATE_COMMENT = /^<!---\s/;

/** Another tool's hidden source, or a lone comment that opens with three dashes. */
export function isUnpublished({ data, value }: Html): boolean {
  if (data?.unpublished) return true;
  return PRIVATE_COMMENT.test(value) && value.indexOf("-->") === value.trimEnd().length - "-->".length;
}

/** Raw HTML that is to show as text, where a private comment among other things would be plain to see. */
export function withoutPrivateComments(html: string): string {
  return html.replace(/<!--[\s\S]*?(?:-->|$)/g, (comment) => (PRIVATE_COMMENT.test(comment) ? "" : comment));
}
