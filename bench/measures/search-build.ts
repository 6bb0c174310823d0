import { marquetry, mkdocs, race, reportOf, writeSite } from "../site/builders.ts";
import { readSamples } from "../site/pages.ts";
import type { Measure } from "./measure.ts";

/** Cold builds with a search index, by Marquetry and by Material for MkDocs. */
export const searchBuild: Measure = async ({ cli, folders, pages, runs, scratch }) => {
  await writeSite(scratch, readSamples(folders), pages);
  const figures = await race([marquetry(cli, scratch), mkdocs(scratch) ?? []].flat(), scratch, pages, runs);
  return [
    `With search: ${pages} pages. Median of ${runs}.`,
    ...reportOf(figures, "Material for MkDocs", "mkdocs mkdocs-material"),
  ];
};
