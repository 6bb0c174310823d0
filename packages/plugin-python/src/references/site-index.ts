import { join } from "node:path";
import { type Root, textOf, walk } from "@marquetry/core";
import type { PrefetchContext, PythonReference, SiteFolder, SitePage } from "@marquetry/site-model";
import { stampOf } from "@marquetry/source-kit";
import { blocksIn } from "../plan/blocks.ts";
import { entriesIn, Planner } from "../plan/members.ts";
import type { Project } from "../source/project.ts";

/** What references can lead to on one page. An object has the path of its definition after its anchor. */
export interface PageTargets {
  file: string;
  edition?: string;
  objects: [id: string, path: string][];
  headings: string[];
}

const MAY_HOLD_BLOCK = /:::? ?[\w.]|<Python\b|@python\b|--8<--|\binclude\b|\{!/;

/** The anchor that Python-Markdown gives a heading. */
export const slugOf = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/[^\w\s-]/g, "")
    .trim()
    .toLowerCase()
    .replace(/[-\s]+/g, "-");

function headingsIn(tree: Root): string[] {
  const ids: string[] = [];
  walk(tree, (node) => {
    if (node.type === "component" && node.name === "mkdocstrings") return;
    if (typeof node.props?.id === "string") ids.push(node.props.id);
    else if (node.type === "heading") ids.push(slugOf(textOf(node)));
  });
  return ids;
}

/** Where each object is shown. Under `serve`, a page is read again only if it or its Python has changed. */
export class SiteIndex {
  private readonly known = new Map<SitePage, { stamps: [string, string][]; targets?: PageTargets }>();
  private readonly python: PythonReference;
  private readonly folder: SiteFolder;
  private readonly projectIn: (folder: SiteFolder) => Project;

  constructor(python: PythonReference, folder: SiteFolder, projectIn: (folder: SiteFolder) => Project) {
    this.python = python;
    this.folder = folder;
    this.projectIn = projectIn;
  }

  targets({ site, treeOf }: Pick<PrefetchContext, "site" | "treeOf">): PageTargets[] {
    const stamps = new Map<string, string>();
    const stamp = (path: string): string => {
      if (!stamps.has(path)) stamps.set(path, stampOf(path, this.folder.fileSystem));
      return stamps.get(path) ?? "";
    };
    return site.pages.flatMap((page) => {
      const known = this.known.get(page);
      if (known?.stamps.every(([path, was]) => stamp(path) === was)) return known.targets ?? [];
      const folder = this.folder.quiet();
      const tree = this.python.findsHeadings || this.mayHoldBlock(page) ? treeOf(page) : undefined;
      const targets = tree && this.targetsOf(page, tree, this.projectIn(folder));
      const read = [join(folder.bounds.root, page.from ?? page.file), ...folder.named];
      this.known.set(page, { targets, stamps: read.map((path) => [path, stamp(path)]) });
      return targets ?? [];
    });
  }

  private mayHoldBlock({ file, from = file, generated = "" }: SitePage): boolean {
    return MAY_HOLD_BLOCK.test(generated + (this.folder.quiet().readText(from) ?? ""));
  }

  private targetsOf({ file, edition }: SitePage, tree: Root, project: Project): PageTargets {
    const objects = blocksIn(tree, this.python).flatMap(({ name, options }): [string, string][] => {
      const object = project.find(name);
      // A block that finds nothing keeps its anchor.
      if (!object) return [[name, name]];
      return entriesIn(new Planner(project, options).entryOf(name, object)).map((one) => [
        one.id,
        one.object.path,
      ]);
    });
    return { file, edition, objects, headings: this.python.findsHeadings ? headingsIn(tree) : [] };
  }
}
