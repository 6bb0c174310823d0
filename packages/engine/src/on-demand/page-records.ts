import { join } from "node:path";
import { setImmediate as letOthersRun } from "node:timers/promises";
import type { Diagnostic } from "@marquetry/core";
import type { OutputFile, SitePage } from "@marquetry/site-model";
import { stampOf } from "@marquetry/source-kit";
import { checkLinks } from "../links/check-links.ts";
import type { PageLinks } from "../links/resolve-links.ts";
import type { PageRenderer, PageRendering } from "../page/page-renderer.ts";
import { prefetch } from "../steps/prefetch.ts";

export interface RecordedPage extends PageRendering {
  page: SitePage;
  dependencies: string[];
}

interface KnownAnchors {
  anchors: string[];
  stamps: [path: string, stamp: string][];
}

/** Renders pages, and keeps what only rendering tells: their anchors, and the files that they need. */
export class PageRecords {
  readonly byFile: Map<string, SitePage>;
  /** Libraries, and what plugins add to single pages, by URL. */
  readonly needed = new Map<string, OutputFile>();
  /** The site's files that pages link to. */
  readonly linked = new Set<string | undefined>();
  /** Absolute paths. */
  readonly included = new Set<string>();
  private readonly anchors = new Map<string, KnownAnchors>();
  private readonly renderer: PageRenderer;

  constructor(renderer: PageRenderer) {
    this.renderer = renderer;
    this.byFile = new Map(renderer.site.pages.map((page) => [page.file, page]));
  }

  /** With `whole`, plugins collect from the page too, and make its companions. */
  async render(page: SitePage, whole = false): Promise<RecordedPage> {
    const fetched = await prefetch(this.renderer, [page]);
    const rendered = this.record(page, () => this.renderer.render(page, { fetched: fetched.values, whole }));
    for (const file of [...(rendered.files ?? []), ...fetched.files]) this.needed.set(file.url, file);
    for (const { target } of rendered.links) this.linked.add(target?.file);
    return { ...rendered, diagnostics: [...rendered.diagnostics, ...fetched.diagnostics] };
  }

  /** Gives way after each page, so that a server goes on answering. */
  async *renderAll(): AsyncGenerator<RecordedPage> {
    for (const page of this.renderer.site.pages) {
      await letOthersRun();
      yield await this.render(page, true);
    }
  }

  /** Checks one page's links. Another page is read only if a link points into it. */
  linkProblems({ page, anchors, links }: RecordedPage): Diagnostic[] {
    const pages = new Map<string, PageLinks>([[page.file, { anchors, links }]]);
    for (const { anchor, target } of links) {
      const other = anchor ? this.byFile.get(target?.file ?? "") : undefined;
      if (other && !pages.has(other.file))
        pages.set(other.file, { anchors: this.anchorsOf(other), links: [] });
    }
    return checkLinks(this.renderer.site, pages);
  }

  private anchorsOf(page: SitePage): string[] {
    const known = this.anchors.get(page.file);
    if (known?.stamps.every(([path, stamp]) => stampOf(path, this.renderer.folder.fileSystem) === stamp))
      return known.anchors;
    return this.record(page, () => this.renderer.render(page)).anchors;
  }

  private record(page: SitePage, render: () => PageRendering): RecordedPage {
    const { named, bounds } = this.renderer.folder;
    named.clear();
    const rendered = render();
    for (const path of named) this.included.add(path);
    const dependencies = [join(bounds.root, page.from ?? page.file), ...named];
    const stamps = dependencies.map((path): [string, string] => [
      path,
      stampOf(path, this.renderer.folder.fileSystem),
    ]);
    this.anchors.set(page.file, { anchors: rendered.anchors, stamps });
    return { ...rendered, page, dependencies };
  }
}
