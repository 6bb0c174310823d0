import { isDeepStrictEqual } from "node:util";
import { type Dialect, meaningOf } from "@marquetry/core";
import { decode, readFrontMatter } from "@marquetry/core/kit";
import { encodeLike } from "@marquetry/file-kit";
import type { ConvertedPageFile } from "../pages/convert-files.ts";
import { renderPage } from "../pages/convert-pages.ts";
import type { Dialects } from "../pages/dialects.ts";
import { readPage } from "../pages/source-page.ts";

/**
 * Whether a converted page would mean something else, or change in a second run, in a site whose pages are
 * read in `siteDialect`.
 */
export function isMisread(
  { source, newFile, bytes, isChanged }: ConvertedPageFile,
  { to, dialect }: Dialects,
  siteDialect?: string | Dialect,
): boolean {
  if (!isChanged && dialect === undefined) return false;
  const input = { file: newFile, folder: ".", bytes };
  const later = readPage(input, { ...source.project, defaultDialect: siteDialect });
  const readings = later.document.dialect === to ? [] : [later];
  // Where nothing names the new dialect, the same command would read the page in the old one again.
  if (dialect !== undefined && readings.length > 0) readings.push(readPage(input, source.project, dialect));
  if (readings.length === 0) return false;

  const meant = meaningOf(readPage(input, source.project, to).document.tree);
  return readings.some(
    (page) =>
      !isDeepStrictEqual(meaningOf(page.document.tree), meant) ||
      renderPage(page, to).output !== page.document.source,
  );
}

/** The page with `dialect` in its front matter, which wins over its site's. */
export function namingDialect(page: ConvertedPageFile, to: string): ConvertedPageFile {
  const text = decode(page.bytes).text ?? "";
  const end = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  const named =
    readFrontMatter(text).bodyStart > 0
      ? text.replace(/^\s*(\S+).*(?:\r\n?|\n)/, (opening, fence: string) => opening + keyFor(fence, to) + end)
      : ["---", keyFor("---", to), "---", "", text].join(end);
  return { ...page, bytes: encodeLike(named, page.bytes, page.file).bytes, isChanged: true };
}

const keyFor = (fence: string, to: string): string =>
  fence.startsWith("+++") ? `dialect = "${to}"` : `dialect: ${to}`;
