import type { Root } from "@marquetry/core";
import type {
  ParsedPage,
  PrefetchContext,
  PythonReference,
  SiteFolder,
  SitePage,
} from "@marquetry/site-model";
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

/** Reads another page where no `prefetch` has run, as in `migrate`. */
function treeOf({ file, from = file, generated = "", dialect }: SitePage, page: ParsedPage): Root {
  const folder = page.folder.quiet();
  const text = folder.has(from) ? `${folder.readText(from) ?? ""}\n\n${generated}` : generated;
  const options = { file: from, dialect, defaultDialect: page.site.dialect };
  return page.marquetry.parse(text, { ...options, readFile: (path) => folder.readNamed(path) }).tree;
}

/** What one thread needs to draw a site's Python. Importing this file loads the parser's library. */
export async function openReference(python: PythonReference, folder: SiteFolder): Promise<OpenReference> {
  const sources: Sources = { parser: await loadParser(), paths: python.paths, parsed: new Map() };
  const projectIn = (reader: SiteFolder) => new Project(new Modules(sources, reader));
  const index = new SiteIndex(python, folder, projectIn);
  return {
    targets: (context) => index.targets(context),
    draw(page, targets = index.targets({ site: page.site, treeOf: (other) => treeOf(other, page) })) {
      return drawPage(page, python, projectIn(page.folder), targets);
    },
  };
}
