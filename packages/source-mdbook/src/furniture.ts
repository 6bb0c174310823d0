import type { HeaderItem, NavEntry, SiteFolder, SitePage, ToolStyles } from "@marquetry/site-model";
import { madeUpPage, UNLISTED } from "@marquetry/source-kit";
import { wordsFor } from "@marquetry/words";
import type { Configuration } from "./configuration.ts";

type Html = Configuration["output"]["html"];

const PRINT_URL = "/print.html";
/** The theme's own files are replaced whole, so only the one that holds its variables says something to us. */
const VARIABLES = "css/variables.css";

/** The page that holds every chapter, and the link to it. Undefined if the book has none, or has its own. */
export function printPageOf(
  { book, output }: Configuration,
  root: string,
  chapters: SitePage[],
): { page: SitePage; link: HeaderItem } | undefined {
  if (chapters.length === 0) return undefined;
  if (output.html.print.enable === false || chapters.some(({ url }) => url === PRINT_URL)) return undefined;
  const label = wordsFor({ lang: book.language })("print");
  const page = madeUpPage({
    file: `${root}_print.md`,
    url: PRINT_URL,
    title: book.title ?? label,
    joins: chapters.map(({ file }) => file),
    furniture: { outline: false, breadcrumbs: false, title: false },
    listing: UNLISTED,
    updated: false,
  });
  return { page, link: { label, href: PRINT_URL, icon: "printer", icon_only: true, side: "end" } };
}

/** Without folding, mdBook shows every chapter. With it, those deeper than `level` start closed. */
export function withFolds(entries: NavEntry[], fold: Html["fold"], depth = 0): NavEntry[] {
  if (!fold.enable) return entries;
  return entries.map((entry) => {
    if (entry.kind !== "item") return { ...entry, children: withFolds(entry.children, fold, depth) };
    const children = withFolds(entry.children, fold, depth + 1);
    return { ...entry, fold: depth < fold.level ? "open" : "closed", children };
  });
}

/** Of the `search.chapter` tables that hold a chapter, the one with the longest path decides. */
export function withSearchSwitch(page: SitePage, root: string, { chapter }: Html["search"]): SitePage {
  const path = page.file.slice(root.length);
  const [nearest] = Object.entries(chapter)
    .filter(
      ([start, { enable }]) => enable !== undefined && `${path}/`.startsWith(start.replace(/\/?$/, "/")),
    )
    .sort(([left], [right]) => right.length - left.length);
  return nearest?.[1].enable === false ? { ...page, listing: { search: false } } : page;
}

export function stylesOf(folder: SiteFolder, html: Html): ToolStyles {
  return {
    files: [html.theme + VARIABLES, ...html["additional-css"]].filter((file) => folder.has(file)),
    light: ".light",
    dark: ".navy",
    content: [".content main", ".content", "main"],
    variables: { color: ["--links", "--sidebar-active"], codeFont: ["--mono-font"] },
  };
}
