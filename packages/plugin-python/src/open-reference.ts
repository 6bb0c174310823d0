import type { ParsedPage, PrefetchContext, PythonReference, SiteFolder } from "@marquetry/site-model";
import { drawPage } from "./draw/page.ts";
import type { PageFacts } from "./references/inventory.ts";
import { type PageTargets, SiteIndex } from "./references/site-index.ts";
import { Modules, type Sources } from "./source/modules.ts";
import { loadParser } from "./source/parser.ts";
import { Project } from "./source/project.ts";

export interface OpenReference {
  targets(context: PrefetchContext): PageTargets[];
  draw(page: ParsedPage, targets: PageTargets[] | undefined): PageFacts;
}

/** What one thread needs to draw a site's Python. Importing this file loads the parser's library. */
export async function openReference(python: PythonReference, folder: SiteFolder): Promise<OpenReference> {
  const sources: Sources = { parser: await loadParser(), paths: python.paths, parsed: new Map() };
  const projectIn = (reader: SiteFolder) => new Project(new Modules(sources, reader));
  const index = new SiteIndex(python, folder, projectIn);
  return {
    targets: (context) => index.targets(context),
    draw: (page, targets) => drawPage(page, python, projectIn(page.folder), targets),
  };
}
