import { posix } from "node:path";
import type { Diagnostic, Problem } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import type { RoutedModel } from "@marquetry/site-model";
import { folderOf } from "@marquetry/source-kit";
import { folderFinder, folderWithoutPage, looseAnchor } from "./repository-links.ts";
import type { PageLink, PageLinks } from "./resolve-links.ts";
import { Suggestions } from "./suggestions.ts";

/** Browsers know `#top` and text fragments. `#/` and `#!` are routes for a page's own script. */
const NOT_AN_ID = /^(?:top$|[/!])|:~:/i;

/** A built page in a folder beside the site, as books that are published together link to each other. */
const NEIGHBOUR = /^(?:\.\.\/)+([^./][^/]*\/).*\.html$/;

/** Guesses at what a faulty link meant. */
export interface LinkAdvice extends Pick<Suggestions, "pathFor" | "pathTo"> {
  nearestOf(name: string, known: Set<string>): string | undefined;
}

/** Warns of each link that leads nowhere. `pages` has the links and anchors of pages, by their file. */
export function checkLinks(site: RoutedModel, pages: Map<string, PageLinks>): Diagnostic[] {
  return findLinkFaults(pages, new Suggestions(site), site.links.root, folderFinder(site));
}

/** `root` is the folder of a site's pages. Without one, links were looked up on the disk. */
export function findLinkFaults(
  pages: Map<string, PageLinks>,
  suggestions: LinkAdvice,
  root?: string,
  isFolder?: (link: PageLink) => boolean,
): Diagnostic[] {
  const anchorsByFile = new Map<string, Set<string>>();

  function anchorsOf(file: string): Set<string> | undefined {
    const page = pages.get(file);
    if (page && !anchorsByFile.has(file)) anchorsByFile.set(file, new Set(page.anchors));
    return anchorsByFile.get(file);
  }

  function problemOf(link: PageLink): Problem | undefined {
    const { target, anchor } = link;
    if (!target && link.browsed && !link.embedded && isFolder?.(link)) return folderWithoutPage(link);
    if (!target) return missingTarget(link, suggestions.pathFor(link), root);
    const { file, url } = target;
    if (file === undefined) return undefined;
    if (link.wrongCase) return wrongCase(link, file, suggestions.pathTo({ file, url }, link));
    const anchors = anchor && !NOT_AN_ID.test(anchor) ? anchorsOf(file) : undefined;
    if (!anchors || anchors.has(anchor)) return undefined;
    const loose = link.browsed ? looseAnchor(link, anchors) : undefined;
    return loose ?? missingAnchor(link, suggestions.nearestOf(anchor, anchors));
  }

  const diagnostics: Diagnostic[] = [];
  for (const { links } of pages.values()) {
    for (const link of links) {
      const problem = problemOf(link);
      if (problem) diagnostics.push(diagnose(problem, link.file, link));
    }
  }
  return diagnostics;
}

function missingTarget(
  { path, file, embedded }: PageLink,
  meant: string | undefined,
  root?: string,
): Problem {
  const reached = posix.join(folderOf(file), path);
  const outside =
    root !== undefined && !path.startsWith("/") && (reached.startsWith("../") || !reached.startsWith(root));
  const neighbour = outside && !embedded && !meant ? NEIGHBOUR.exec(path)?.[1] : undefined;
  if (neighbour) return leavesSite(neighbour);
  let hint = "Correct the path, or add the file.";
  if (outside) hint = "The path leaves the site's pages. Move the file in, or use its full address.";
  if (meant) hint = `Did you mean \`${meant}\`?`;
  const absent = root === undefined ? "does not exist" : "is not in the site";
  return embedded
    ? { id: "image-missing", message: `The file \`${path}\` ${absent}.`, hint }
    : { id: "link-broken", message: `The link to \`${path}\` leads to no page or file.`, hint };
}

function leavesSite(neighbour: string): Problem {
  return {
    id: "link-outside",
    message: `This link leaves the site, and works only if \`${neighbour}\` is published beside it.`,
    hint: "Otherwise, use its full address.",
  };
}

function wrongCase({ path }: PageLink, file: string, meant: string): Problem {
  return {
    id: "link-case",
    message: `\`${path}\` differs in letter case from \`${file}\`, which was used.`,
    hint: `Write \`${meant}\`, so that it works in other tools too.`,
  };
}

function missingAnchor({ path, anchor }: PageLink, meant: string | undefined): Problem {
  return {
    id: "anchor-missing",
    message: `${path ? `\`${path}\`` : "This page"} has no heading or anchor \`#${anchor}\`.`,
    hint: meant ? `Did you mean \`#${meant}\`?` : "Link to a heading that exists, or remove the anchor.",
  };
}
