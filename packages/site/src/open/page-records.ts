import { join } from "node:path";
import { setImmediate as letOthersRun } from "node:timers/promises";
import type { Diagnostic } from "@marquetry/core";
import { gatherPreviews } from "../link-previews/gather.ts";
import { checkLinks } from "../links/check-links.ts";
import type { PageLinks } from "../links/resolve-links.ts";
import type { RenderedPage } from "../page/page-renderer.ts";
import { extraFiles, type GeneratedFile, urlOfExtra } from "../page/theme-assets.ts";
import type { PreparedSite } from "../site/prepare-site.ts";
import { stampOf } from "../sources/shared/pages/header-cache.ts";
import type { SourcePage } from "../sources/source.ts";

export interface RecordedPage extends RenderedPage {
  page: SourcePage;
  dependencies: string[];
}

interface KnownAnchors {
  anchors: string[];
  stamps: [path: string, stamp: string][];
}

/** Renders pages, and keeps what only rendering tells: their anchors, and the files that they need. */
export class PageRecords {
  readonly byFile: Map<string, SourcePage>;
  /** Libraries and preview pictures, by URL. */
  readonly needed = new Map<string, GeneratedFile>();
  /** The site's files that pages link to. */
  readonly linked = new Set<string | undefined>();
  /** Absolute paths. */
  readonly included = new Set<string>();
  private readonly anchors = new Map<string, KnownAnchors>();
  private readonly prepared: PreparedSite;

  constructor(prepared: PreparedSite) {
    this.prepared = prepared;
    this.byFile = new Map(prepared.site.pages.map((page) => [page.file, page]));
  }

  async render(page: SourcePage): Promise<RecordedPage> {
    const { site, renderer } = this.prepared;
    const fetched = site.settings.link_previews
      ? await gatherPreviews([page], () => renderer.treeOf(page))
      : undefined;
    const rendered = this.record(page, () => renderer.render(page, fetched?.previews));
    const newExtras = (rendered.extras ?? []).filter((extra) => !this.needed.has(urlOfExtra(extra)));
    for (const file of [...extraFiles(newExtras), ...(fetched?.pictures ?? [])])
      this.needed.set(file.url, file);
    for (const { target } of rendered.links) this.linked.add(target?.file);
    return { ...rendered, diagnostics: [...rendered.diagnostics, ...(fetched?.diagnostics ?? [])] };
  }

  /** Gives way after each page, so that a server goes on answering. */
  async *renderAll(): AsyncGenerator<RecordedPage> {
    for (const page of this.prepared.site.pages) {
      await letOthersRun();
      yield await this.render(page);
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
    return checkLinks(this.prepared.site, pages);
  }

  private anchorsOf(page: SourcePage): string[] {
    const known = this.anchors.get(page.file);
    if (known?.stamps.every(([path, stamp]) => stampOf(path) === stamp)) return known.anchors;
    return this.record(page, () => this.prepared.renderer.render(page)).anchors;
  }

  private record(page: SourcePage, render: () => RenderedPage): RecordedPage {
    const { named, bounds } = this.prepared.renderer.folder;
    named.clear();
    const rendered = render();
    for (const path of named) this.included.add(path);
    const dependencies = [join(bounds.root, page.file), ...named];
    const stamps = dependencies.map((path): [string, string] => [path, stampOf(path)]);
    this.anchors.set(page.file, { anchors: rendered.anchors, stamps });
    return { ...rendered, page, dependencies };
  }
}
