import type { PageHeader } from "@marquetry/source-kit";
import { folderOf, isIndexPage } from "@marquetry/source-kit";

const FEWEST_PAGES = 3;

/** A heading that opens most pages is the project's name. It names the home page, and no other. */
export function withoutBanner(headers: PageHeader[], root: string): PageHeader[] {
  const counts = new Map<string, number>();
  for (const { heading } of headers) {
    if (heading !== undefined) counts.set(heading, (counts.get(heading) ?? 0) + 1);
  }
  const [banner] = [...counts].find(([, count]) => count >= FEWEST_PAGES && count * 2 > headers.length) ?? [];
  if (banner === undefined) return headers;
  const isHome = ({ file }: PageHeader) => isIndexPage(file) && folderOf(file) === root;
  return headers.map((header) =>
    header.heading === banner && !isHome(header) ? { ...header, heading: undefined } : header,
  );
}
