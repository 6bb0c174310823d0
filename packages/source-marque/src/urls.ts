import type { Redirect, SitePage } from "@marquetry/site-model";
import { folderOf, stemOf } from "@marquetry/source-kit";

const HOME = "/index.html";

/** A page is named by its `nav`, else its title, else its file. Folders keep their names. */
export function marqueUrl(path: string, name: string | undefined): string {
  const slug = (name ?? stemOf(path)).toLowerCase().replace(/[^a-z0-9_-]+/g, "-");
  const trimmed = /[^-](?:.*[^-])?/.exec(slug)?.[0] ?? "default";
  return `/${folderOf(path)}${trimmed}.html`;
}

/** Makes the navigation's first page the home page, and returns the redirects that Marque leaves. */
export function placeHome(pages: SitePage[], homeFile: string | undefined): Redirect[] {
  const redirects: Redirect[] = [];
  const home = pages.find((page) => page.file === homeFile);
  if (home && home.url !== HOME) {
    for (const page of pages) if (page.url === HOME) page.url = "/index-page.html";
    redirects.push({ from: home.url, to: HOME });
    home.url = HOME;
  }
  return redirects;
}

/** An `index` file that is named otherwise is still found at its folder's address. */
export function folderRedirects(pages: SitePage[], root: string): Redirect[] {
  return pages
    .filter((page) => stemOf(page.file).toLowerCase() === "index")
    .map((page) => ({ from: `/${folderOf(page.file.slice(root.length))}index.html`, to: page.url }))
    .filter(({ from, to }) => from !== to);
}
