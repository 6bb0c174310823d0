import type { Document } from "./document.ts";

/** A guide is a page of steps whose front matter says what it teaches and how hard it is. */
export function isGuide({ dialect, frontmatter }: Document): boolean {
  return dialect === "projectpublic" || (frontmatter.difficulty ?? "") !== "";
}
