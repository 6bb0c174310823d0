import { bodyOf, titleOf } from "@marquetry/core";
import { GITHUB_KINDS } from "@marquetry/core/kit";
import type { Quote } from "./quotes.ts";

export type Fault = "doubled" | "kind" | "title" | "empty" | "nested";

export const FAULT_REASONS: Record<Fault, string> = {
  doubled: "it has two markers",
  kind: "its kind is not one of the five",
  title: "something follows its marker on the same line",
  empty: "it has no body",
  nested: "it stands inside a list, a quote or another element",
};

/** The first reason why GitHub would not draw a quote that has a marker, given that it does not. */
export function faultOnGitHub(quote: Quote): Fault | undefined {
  const { marker } = quote;
  if (!marker) return undefined;
  if (isDoubled(quote)) return "doubled";
  if (!GITHUB_KINDS.includes(marker.kind.toLowerCase())) return "kind";
  if (marker.rest) return "title";
  return isEmpty(quote) ? "empty" : "nested";
}

export function isDoubled({ marker }: Quote): boolean {
  return /^\[![a-z]+\](?![([])/i.test(marker?.rest ?? "");
}

/** A title is content, where the dialect has titles. */
export function isEmpty({ node, position }: Quote): boolean {
  if (node.type === "component") return !titleOf(node) && bodyOf(node).length === 0;
  return node.children.length === 1 && node.children[0]?.position?.end.line === position.start.line;
}
