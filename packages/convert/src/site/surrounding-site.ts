import { dirname, relative, resolve } from "node:path";
import type { Diagnostic } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import { nearestSite } from "@marquetry/site/project";
import { isInside } from "@marquetry/source-kit";
import { type FoundFile, type FoundFiles, findFiles } from "../find/find-pages.ts";
import { followLinks } from "../links/follow-links.ts";
import type { Renames } from "../links/renames.ts";
import { readPages } from "../pages/convert-files.ts";

/** The files of the sites that were named only in part, without the pages that were named. */
export async function surroundingsOf({ pages, navigation }: FoundFiles): Promise<FoundFiles> {
  const whole = navigation.map(({ root }) => resolve(root));
  const folders = new Set(pages.map(({ file }) => dirname(file)));
  const sites = new Set([...folders].flatMap((folder) => nearestSite(folder)?.root ?? []));
  const partial = [...sites].filter((site) => !whole.some((root) => isInside(site, root)));
  const around = await findFiles(
    partial.map((site) => relative(".", site) || "."),
    { mayBeEmpty: true },
  );
  const named = new Set([...pages, ...navigation].map(({ file }) => resolve(file)));
  const unnamed = (files: FoundFile[]): FoundFile[] => files.filter(({ file }) => !named.has(resolve(file)));
  return { ...around, pages: unnamed(around.pages), navigation: unnamed(around.navigation) };
}

/** Pages that were not converted are not ours to edit, so their links to renamed pages are reported. */
export async function linksLeftBehind(pages: FoundFile[], renames: Renames): Promise<Diagnostic[]> {
  const diagnostics: Diagnostic[] = [];
  for (const { file, document } of await readPages(pages, {}, [])) {
    followLinks(document.tree, file, renames, (node, inFile, address) => {
      const message = "This link leads to a page that was renamed, and this page was not converted.";
      const problem = { id: "convert-link-left", message, hint: `Change it to \`${address}\`.` };
      diagnostics.push(diagnose(problem, inFile, node.position?.start));
    });
  }
  return diagnostics;
}
