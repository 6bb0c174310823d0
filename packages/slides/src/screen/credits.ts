import type { FrontMatter } from "@marquetry/core";

/** A setting as one line of text. Several authors may be given as a list. */
function settingOf(frontmatter: FrontMatter, key: string): string {
  const values = [frontmatter[key]].flat().filter((value) => ["string", "number"].includes(typeof value));
  return values.join(", ").replace(/\s+/g, " ").trim();
}

/** The deck's author and date, as far as it gives them. */
export function creditsOf(frontmatter: FrontMatter): string[] {
  return [settingOf(frontmatter, "author"), settingOf(frontmatter, "date")].filter(Boolean);
}

/** The first `%d` of `paging` is the slide's number, and the second is how many there are. */
export function pagingOf(frontmatter: FrontMatter, slide: number, count: number): string {
  const numbers = [slide + 1, count];
  return (settingOf(frontmatter, "paging") || "Slide %d / %d").replace(
    /%d/g,
    () => `${numbers.shift() ?? count}`,
  );
}
