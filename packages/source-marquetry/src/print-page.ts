import type { NavEntry, SitePage } from "@marquetry/site-model";
import type { PageHeader } from "@marquetry/source-kit";

/** With `print: true`, a page is followed by every page in its edition's navigation. */
export function withPrinted(page: SitePage, { frontmatter }: PageHeader, navigation: NavEntry[]): SitePage {
  // Pages that are themselves listed may use the key for something else.
  if (frontmatter.print !== true || frontmatter.unlisted !== true) return page;
  const filesIn = (entry: NavEntry): string[] => [entry.page ?? [], ...entry.children.map(filesIn)].flat();
  const listed = navigation.filter(({ edition }) => edition === page.edition).flatMap(filesIn);
  return { ...page, joins: [...new Set(listed)].filter((file) => file !== page.file) };
}
