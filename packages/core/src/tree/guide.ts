import type { Document } from "./document.ts";

/** A guide is a page of steps whose front matter says what it teaches and how hard it is. */
export function isGuide({ guide, frontmatter }: Document): boolean {
  return guide === true || (frontmatter.difficulty ?? "") !== "";
}
