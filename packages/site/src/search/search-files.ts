import type { Diagnostic } from "@marquetry/core";
import { diagnose } from "@marquetry/core/internal";
import { buildSearchAssets } from "@marquetry/themes/internal";
import { reasonOf, remedyFor } from "../folder/failure.ts";
import type { GeneratedFile } from "../page/theme-assets.ts";
import type { Site } from "../site/load-site.ts";
import { NOT_FOUND_URL, outputFileOf, SEARCH_FOLDER } from "../site/urls.ts";
import { type SearchPage, searchDocumentOf } from "./search-document.ts";

type Pages = Iterable<SearchPage> | AsyncIterable<SearchPage>;

export interface SearchFiles {
  /** Every URL starts with `SEARCH_FOLDER`. */
  files: GeneratedFile[];
  diagnostics: Diagnostic[];
}

/** The search dialog and the index of these pages. If there can be no index, that is a warning. */
export async function searchFiles(site: Site, pages: Pages): Promise<SearchFiles> {
  if (site.settings.search === false) return { files: [], diagnostics: [] };
  const [index, { css, js }] = await Promise.all([indexOf(site, pages), buildSearchAssets()]);
  const dialog = [
    { url: `${SEARCH_FOLDER}dialog.css`, content: css },
    { url: `${SEARCH_FOLDER}dialog.js`, content: js },
  ];
  return { ...index, files: [...dialog, ...index.files] };
}

async function indexOf(site: Site, pages: Pages): Promise<SearchFiles> {
  try {
    const { runPagefind } = await import("./pagefind.ts");
    const index = await runPagefind(documentsOf(pages), site.settings.lang ?? "en");
    const files = index.map(([path, content]) => ({ url: SEARCH_FOLDER + path, content }));
    return { files, diagnostics: [] };
  } catch (error) {
    const message = `The site has no search index, because Pagefind failed: ${reasonOf(error)}.`;
    const hint = remedyFor(
      error,
      "Install Marquetry again with its optional dependencies, or build with `--no-search`.",
    );
    return { files: [], diagnostics: [diagnose({ id: "search-unavailable", message, hint }, ".")] };
  }
}

async function* documentsOf(pages: Pages): AsyncGenerator<[path: string, html: string]> {
  for await (const page of pages) {
    if (page.url !== NOT_FOUND_URL) yield [outputFileOf(page.url), searchDocumentOf(page)];
  }
}
