import type { ParseOptions } from "@marquetry/core";
import { decode } from "@marquetry/core/kit";
import type { RoutedModel, SiteFolder, SitePage } from "@marquetry/site-model";
import { commitOf } from "@marquetry/source-kit";

/** A page's file, followed by what is generated for it. Throws if the file cannot be read. */
export function pageContent(folder: SiteFolder, page: SitePage): Uint8Array {
  const { generated } = page;
  const file = page.from ?? page.file;
  if (generated === undefined) return folder.readListed(file);
  const written = folder.has(file) ? `${decode(folder.readListed(file), file).text ?? ""}\n\n` : "";
  return new TextEncoder().encode(written + generated);
}

export function parseOptionsOf(
  { forcedDialect, dialect }: Pick<RoutedModel, "forcedDialect" | "dialect">,
  page: Pick<SitePage, "file" | "from" | "dialect">,
  folder: SiteFolder,
): ParseOptions {
  // Naming the site's own dialect does not undo what its configuration has tuned.
  const forced = typeof dialect === "object" && dialect.name === forcedDialect ? dialect : forcedDialect;
  const file = page.from ?? page.file;
  const commit = commitOf(folder.bounds, file);
  // A path from the site's folder starts in the commit that the page is from.
  const isOfToday = (path: string): boolean => commitOf(folder.bounds, path) !== commit;
  return {
    file,
    dialect: page.dialect ?? forced,
    defaultDialect: dialect,
    readFile: (path) => folder.readNamed(commit && isOfToday(path) ? commit.site + path : path),
  };
}
