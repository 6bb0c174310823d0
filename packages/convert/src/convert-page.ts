import { dirname } from "node:path";
import { encodeLike, readInput } from "@marquetry/file-kit";
import { openProject } from "@marquetry/site/project";
import { renderPage } from "./pages/convert-pages.ts";
import type { Dialects } from "./pages/dialects.ts";
import { jsonChunks } from "./pages/json-chunks.ts";
import { isUnread, readPage } from "./pages/source-page.ts";
import type { ConvertResult } from "./results.ts";

export interface PageResult extends ConvertResult {
  /**
   * The new page in the old one's encoding, or JSON in UTF-8, to be read once. No chunk ends inside a character.
   * There are none if the page could not be read.
   */
  chunks: Iterable<Uint8Array>;
}

/** Converts one page, or standard input for `-`, and writes nothing. Its links stay as they are. */
export async function convertPage(path: string, { to, dialect }: Dialects): Promise<PageResult> {
  const project = await openProject(dirname(path));
  // A misspelt name must not wait for standard input to end.
  for (const name of [to, dialect]) if (name !== undefined) project.marquetry.registry.dialect(name);
  const page = readPage(readInput(path), project, dialect);
  const { document } = page;
  const sources = new Map([[page.file, document.source]]);
  if (isUnread(page)) return { chunks: [], diagnostics: document.diagnostics, sources };

  if (to === "json") return { chunks: jsonChunks(page), diagnostics: document.diagnostics, sources };

  const { output, diagnostics } = renderPage(page, to);
  const encoded = encodeLike(output, page.bytes, page.file);
  return {
    chunks: [encoded.bytes],
    diagnostics: [...document.diagnostics, ...diagnostics, ...encoded.diagnostics],
    sources,
  };
}
