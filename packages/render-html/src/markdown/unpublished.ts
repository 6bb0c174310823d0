import type { Html } from "@marquetry/core";

const PRIVATE_COMMENT = /^<!---\s/;

/** Another tool's hidden source, or a lone comment that opens with three dashes. */
export function isUnpublished({ data, value }: Html): boolean {
  if (data?.unpublished) return true;
  return PRIVATE_COMMENT.test(value) && value.indexOf("-->") === value.trimEnd().length - "-->".length;
}
