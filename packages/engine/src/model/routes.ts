import type { Diagnostic } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import type { Redirect, SiteFile, SiteModel, SitePage } from "@marquetry/site-model";
import { Editions, NOT_FOUND_URL, outputFileOf } from "@marquetry/source-kit";
import { caseClashes } from "./case-clashes.ts";

/** A description's pages, files and redirects, without those that would overwrite an earlier one. */
export interface Routes {
  pages: SitePage[];
  files: SiteFile[];
  redirects: Redirect[];
}

/** Pages win over files, and files over redirects. A site with no home page leads to `firstPage`. */
export function assignRoutes(
  description: SiteModel,
  firstPage: string | undefined,
  diagnostics: Diagnostic[],
): Routes {
  const owners = new Map<string, string>();

  /** Gives a URL to `owner` if it is free, or else returns who has it. */
  function claim(url: string, owner: string): string | undefined {
    const output = outputFileOf(url);
    const earlier = owners.get(output);
    if (earlier === undefined) owners.set(output, owner);
    return earlier;
  }

  const pages = description.pages.filter(({ file, url }) => {
    const earlier = claim(url, file);
    if (earlier === undefined) return true;
    const message = `This page and \`${earlier}\` are both at \`${url}\`, so this one is not built.`;
    const hint = "Rename one of them, or give it another `nav` in its front matter.";
    diagnostics.push(diagnose({ id: "url-clash", severity: "error", message, hint }, file));
    return false;
  });

  const files = description.files.filter(({ file, url, onlyIfLinked }) => {
    // A program's own home and 404 pages are not those of its docs.
    if (onlyIfLinked && (url === "/index.html" || url === NOT_FOUND_URL)) return false;
    const earlier = claim(url, file);
    if (earlier !== undefined && !onlyIfLinked) {
      const message = `This file and \`${earlier}\` are both at \`${url}\`, so this one is not copied.`;
      diagnostics.push(diagnose({ id: "file-clash", message, hint: "Rename or remove one of them." }, file));
    }
    return earlier === undefined;
  });

  const start = pages.find((page) => page.file === firstPage) ?? pages[0];
  const editions = new Editions({ ...description, pages });
  const homes = (description.editions ?? []).flatMap((edition) => {
    const home = editions.homeOf(edition);
    return home ? { from: edition.prefix, to: home.url } : [];
  });
  const wanted = [...description.redirects, ...homes, ...(start ? [{ from: "/", to: start.url }] : [])];
  const redirects = wanted.filter(({ from }) => claim(from, from) === undefined);
  const routes = { pages, files, redirects };
  for (const clash of caseClashes(routes)) diagnostics.push(clash);
  return routes;
}
