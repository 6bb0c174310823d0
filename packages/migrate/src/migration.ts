import { setImmediate } from "node:timers/promises";
import type { Diagnostic } from "@marquetry/core";
import type { PageRendering } from "@marquetry/engine";
import { checkLinks, loadModel, prepareRendering } from "@marquetry/engine";
import { siteHost } from "@marquetry/site";
import {
  diskPathOf,
  editionsOf,
  openFolder,
  outputFileOf,
  readError,
  unreadable,
} from "@marquetry/source-kit";

import { type Difference, differencesBetween, type Shown, shownBy } from "./compare.ts";
import { type PlacedPage, staticFileOf } from "./layout.ts";
import type { TargetFolder } from "./output/target-folder.ts";
import { type PageMove, PageWriter, type Remedies, type WrittenPage } from "./page-writer.ts";
import { lostUrls, pageDiffers } from "./problems.ts";

export interface Watcher {
  /** Stops the migration between two pages. */
  signal?: AbortSignal;
  onProgress?(progress: { done: number; total: number }): void;
}

/** Writes a site's pages and files, then builds each page both ways and fixes what differs. */
export class Migration {
  /** Every file that a page of the source includes. */
  readonly included = new Set<string>();
  private readonly writer: PageWriter;
  private readonly read = new Map<string, PageRendering>();
  private readonly shown = new Map<PlacedPage, Shown>();
  private readonly written = new Map<PlacedPage, { losses: Diagnostic[]; included: string[] }>();
  private readonly includedFiles = new Set<string>();
  private readonly including = new Set<PlacedPage>();
  private readonly linked = new Set<string | undefined>();
  private readonly uncopied: Diagnostic[] = [];
  private steps = 0;

  constructor(
    private readonly move: PageMove,
    private readonly target: TargetFolder,
    private readonly watcher: Watcher,
  ) {
    this.writer = new PageWriter(move);
  }

  /** What reading and converting the pages reported, at places in the source, unless `inSite` says it too. */
  sourceProblems(inSite: Diagnostic[]): Diagnostic[] {
    const said = new Set(inSite.map(({ message }) => message));
    const ofReading = [...this.read.values()].flatMap(({ diagnostics }) => diagnostics);
    const ofLinks = checkLinks(this.move.site, this.read).filter(
      ({ id }) => id === "link-broken" || id === "link-outside",
    );
    return [
      ...[...ofReading, ...ofLinks].filter(({ message }) => !said.has(message)),
      ...[...this.written.values()].flatMap(({ losses }) => losses),
      ...this.uncopied,
    ];
  }

  async writePages(): Promise<void> {
    const { layout, renderer } = this.move;
    for (const page of [...layout.pages, ...layout.drafts]) {
      await this.step();
      if (page.untranslated) continue;
      const rendered = renderer.render(editionsOf(renderer.site).pageNamed(page.source.file) ?? page.source);
      this.shown.set(page, shownBy(rendered));
      const { anchors, links, diagnostics } = rendered;
      if (!page.draft) this.read.set(page.source.file, { anchors, links, diagnostics });
      for (const { target } of links) this.linked.add(target?.file);
      this.save(page, this.writer.write(page));
    }
  }

  /** Returns how many were copied. */
  copyFiles(): number {
    const { site } = this.move;
    const files = site.files.filter(({ file, onlyIfLinked }) => !onlyIfLinked || this.linked.has(file));
    return files.filter(({ file, url }) => this.copy(file, staticFileOf(url))).length;
  }

  /** Returns whether the file could be read. One that cannot is reported, and stops no other. */
  copy(file: string, newFile: string): boolean {
    const { folder } = this.move.renderer;
    const path = diskPathOf(folder, file);
    if (path === undefined) {
      this.target.write(newFile, folder.readListed(file));
      return true;
    }
    const error = readError(path);
    if (error) this.uncopied.push(unreadable(file, error));
    else this.target.copy(path, newFile);
    return !error;
  }

  /** Returns what a build of the new site reports, and each difference that remains. */
  async verify(): Promise<Diagnostic[]> {
    const loaded = await loadModel(openFolder(this.target.path), siteHost, {});
    const { site, diagnostics } = loaded;
    const { renderer } = await prepareRendering(loaded);
    const pages = new Map(site.pages.map((page) => [outputFileOf(page.url), page]));
    const links = new Map<string, PageRendering>();
    for (const page of this.move.layout.pages) {
      await this.step();
      const built = pages.get(outputFileOf(page.source.url));
      if (!built || page.untranslated) continue;
      const { rendered, differences } = this.reconcile(page, () => renderer.render(built));
      links.set(built.file, { anchors: rendered.anchors, links: rendered.links, diagnostics: [] });
      diagnostics.push(
        ...rendered.diagnostics,
        ...differences.map((one) => pageDiffers(page.file, page.source.file, one)),
      );
    }
    const needed = new Set([...this.written.values()].flatMap(({ included }) => included));
    for (const file of this.includedFiles) if (!needed.has(file)) this.target.remove(file);
    return [...diagnostics, ...checkLinks(site, links), ...lostUrls(this.move.site, site)];
  }

  private reconcile(
    page: PlacedPage,
    render: () => PageRendering,
  ): { rendered: PageRendering; differences: Difference[] } {
    const before = this.shown.get(page) as Shown;
    const remedies: Remedies = {};
    for (;;) {
      const rendered = render();
      const differences = differencesBetween(before, shownBy(rendered));
      if (differences.length > 0 && !remedies.inlineIncludes && this.including.has(page)) {
        remedies.inlineIncludes = true;
      } else if (!remedies.pinAnchors && differences.some(({ kind }) => kind === "anchors")) {
        remedies.pinAnchors = true;
      } else {
        return { rendered, differences };
      }
      this.save(page, this.writer.write(page, remedies));
    }
  }

  private save(page: PlacedPage, { text, included, losses, sources }: WrittenPage): void {
    this.target.write(page.file, text);
    this.written.set(page, { losses, included: [...included.keys()] });
    if (sources.length > 0) this.including.add(page);
    for (const file of sources) this.included.add(file);
    // A page for which the first one's version does not do will differ, and then takes the content in.
    for (const [file, content] of included) {
      if (!this.includedFiles.has(file)) this.target.write(file, content);
      this.includedFiles.add(file);
    }
  }

  private async step(): Promise<void> {
    const { pages, drafts } = this.move.layout;
    this.watcher.onProgress?.({ done: this.steps++, total: pages.length * 2 + drafts.length });
    await setImmediate();
    this.watcher.signal?.throwIfAborted();
  }
}
