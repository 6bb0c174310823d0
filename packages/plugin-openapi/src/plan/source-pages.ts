import { posix } from "node:path";
import type { SitePage } from "@marquetry/site-model";
import { folderOf } from "@marquetry/source-kit";
import type { Operation } from "../spec/operations.ts";
import type { PlannedPage } from "./planned-page.ts";
import { rowOf } from "./reference-pages.ts";

/** Says what part of a spec the pages of a source stand for, where one of them is that spec's overview. */
export function markSourcePages(pages: PlannedPage[], written: Map<Operation, SitePage[]>): void {
  for (const overview of pages) {
    const [file] = overview.api?.overview ? overview.api.specs : [];
    if (file === undefined) continue;
    const spec = posix.join(".", file);
    const isBeside = (page: SitePage): boolean =>
      page.api?.specs[0] === file && folderOf(page.file) === folderOf(overview.file);
    const listed = [...written].flatMap(([operation, shown]) =>
      shown.filter(isBeside).map((page: PlannedPage) => {
        page.apiPart = { spec, kind: "operation", id: operation.id };
        return rowOf({ operation, page });
      }),
    );
    overview.apiPart = { spec, kind: "overview", listed };
  }
}
