import type { MovedEntry, MovedPage, MovedProject } from "@marquetry/site-model";
import { editionLabelOf, editionsOf, NOT_FOUND_URL, pagesIn } from "@marquetry/source-kit";

export const SOURCE = "src/";

const escaped = (label: string): string => label.replace(/[\\[\]<>*_`&]/g, "\\$&").replace(/\s+/g, " ");

function linkTo(label: string, page?: MovedPage): string {
  const path = page?.file?.slice(SOURCE.length) ?? "";
  return `[${escaped(label)}](${/[\s()]/.test(path) ? `<${path}>` : path})`;
}

/** The text of `SUMMARY.md`. It names each page once, since mdBook builds no other and stops at a repeat. */
export function summaryOf({ site, pages, navigation, note }: MovedProject): string {
  const listed = new Set<MovedPage>();

  function linesOf({ kind, label, page, href, children }: MovedEntry, depth: number): string[] {
    const own = page && !listed.has(page) ? page : undefined;
    if (own) listed.add(own);
    if (href) note(`A book's summary cannot hold the link "${label}" to ${href}.`, "Put it in a chapter.");
    const isPart = kind === "section" && depth === 0 && !own;
    const below = children.flatMap((child) => linesOf(child, isPart ? 0 : depth + 1));
    if (!own && below.length === 0) return [];
    return isPart
      ? ["", `# ${escaped(label)}`, "", ...below]
      : [`${"  ".repeat(depth)}- ${linkTo(label, own)}`, ...below];
  }

  // The first chapter is also the home page.
  const home = pages.find(({ url }) => url === "/index.html");
  const opening = home && pagesIn(navigation)[0] !== home ? [linkTo(home.source.title, home), ""] : [];
  if (home && opening.length > 0) listed.add(home);

  const editions = editionsOf(site);
  const chapters = editions.all.flatMap((edition) => {
    const entries = navigation.filter((entry) => editions.of(entry) === edition);
    const label = editionLabelOf(edition);
    const group: MovedEntry[] =
      edition === editions.first || !label ? entries : [{ kind: "item", label, children: entries }];
    return group.flatMap((entry) => linesOf(entry, 0));
  });

  const others = pages.filter((page) => !listed.has(page) && page.url !== NOT_FOUND_URL);
  if (others.length > 0)
    note(
      "mdBook builds only the pages that its summary lists, so those that were in no navigation end it.",
      "Move them where they belong in `src/SUMMARY.md`.",
    );
  const closing =
    others.length > 0 ? ["", "---", "", ...others.map((page) => linkTo(page.source.title, page))] : [];
  return ["# Summary", "", ...opening, ...chapters, ...closing, ""].join("\n").replace(/\n{3,}/g, "\n\n");
}
