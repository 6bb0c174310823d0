import { existsSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import type { Diagnostic } from "@marquetry/core";
import { orderDiagnostics } from "../build/order-diagnostics.ts";
import { isInside } from "../folder/paths.ts";
import type { SiteFolder } from "../folder/site-folder.ts";
import { checkLinks } from "../links/check-links.ts";
import type { PageLinks } from "../links/resolve-links.ts";
import { generatedPages } from "../page/generated-pages.ts";
import type { GeneratedFile } from "../page/theme-assets.ts";
import type { SearchPage } from "../search/search-document.ts";
import type { PreparedSite } from "../site/prepare-site.ts";
import { outputFileOf, SEARCH_FOLDER } from "../site/urls.ts";
import type { SourceFile, SourcePage } from "../sources/source.ts";
import type { ChangeReach, OpenedSite, PageResult, Resource } from "./opened-site.ts";
import type { PageReader } from "./page-reader.ts";
import { PageRecords } from "./page-records.ts";

interface Opening {
  /** The folder as the user named it. */
  dir: string;
  folder: SiteFolder;
  diagnostics: Diagnostic[];
}

/** By the file that a build would write. */
type ByOutput<Item> = Map<string, Item>;

export class OnDemandSite implements OpenedSite {
  readonly source: string;
  readonly base: string;
  readonly pageCount: number;
  readonly diagnostics: Diagnostic[];
  private readonly prepared: PreparedSite;
  private readonly opening: Opening;
  private readonly records: PageRecords;
  private readonly pages: ByOutput<SourcePage>;
  private readonly files: ByOutput<SourceFile>;
  private readonly assets: ByOutput<GeneratedFile>;
  /** These three are made when first asked for, and dropped when a page changes. */
  private generated?: ByOutput<GeneratedFile>;
  private search?: Promise<ByOutput<GeneratedFile>>;
  private checked?: Promise<Diagnostic[]>;

  constructor(prepared: PreparedSite, opening: Opening) {
    const { site, assets } = prepared;
    this.prepared = prepared;
    this.opening = opening;
    this.source = site.label;
    this.base = site.settings.base ?? "/";
    this.pageCount = site.pages.length;
    this.diagnostics = orderDiagnostics(opening.diagnostics, opening.dir);
    this.records = new PageRecords(prepared);
    this.pages = byOutput(site.pages);
    this.files = byOutput(site.files);
    this.assets = byOutput(assets.files);
  }

  get pageFiles(): string[] {
    return [...this.records.byFile.keys()];
  }

  get reader(): PageReader {
    const { site, renderer } = this.prepared;
    return {
      dir: this.opening.dir,
      marquetry: renderer.marquetry,
      anchors: renderer.anchorRule,
      targets: renderer.targets,
      rules: site.settings.rules,
      parse: (content, file) => renderer.parse(content, file, true),
      readFile: (file) => renderer.folder.readNamed(file),
    };
  }

  async find(url: string): Promise<Resource | undefined> {
    const output = outputFileOf(url);
    const page = this.pages.get(output);
    if (page) return { kind: "page", url, file: page.file };
    const file = this.files.get(output);
    if (file && (await this.isCopied(file))) return { kind: "file", url, path: this.pathOf(file) };
    const generated = await this.findGenerated(url, output);
    return generated && { kind: "generated", url, content: generated.content };
  }

  async render(file: string): Promise<PageResult> {
    const page = this.records.byFile.get(file);
    if (!page) throw new Error(`\`${file}\` is not a page of the site.`);
    const rendered = await this.records.render(page);
    const problems = [...rendered.diagnostics, ...this.records.linkProblems(rendered)];
    const { html, dependencies } = rendered;
    return { html, dependencies, diagnostics: orderDiagnostics(problems, this.opening.dir) };
  }

  check(): Promise<Diagnostic[]> {
    this.checked ??= this.checkAll();
    return this.checked;
  }

  takeChange(path: string): ChangeReach {
    const reach = this.reachOf(path);
    if (reach === "content") this.generated = this.search = this.checked = undefined;
    return reach;
  }

  private reachOf(path: string): ChangeReach {
    const { folder } = this.opening;
    const { site } = this.prepared;
    if (folder.named.has(path)) return "site";
    if (folder.headers?.has(path)) return folder.headers.refresh(path) ? "content" : "header";

    const isIncluded = this.records.included.has(path);
    const name = relative(site.bounds.root, path).replaceAll("\\", "/");
    if (existsSync(path)) {
      if (site.files.some(({ file }) => file === name)) return isIncluded ? "content" : "copy";
      return "site";
    }
    // An editor's temporary file, come and gone among the pages, was never part of the site.
    const sources = [...site.pages, ...site.files].map(({ file }) => file);
    const wasKnown = isIncluded || folder.find(name) || sources.some((file) => isInside(file, name));
    const amongPages = site.pages.some(({ file }) => dirname(file) === dirname(name));
    return !wasKnown && amongPages ? "copy" : "site";
  }

  private async isCopied({ file, onlyIfLinked }: SourceFile): Promise<boolean> {
    if (!onlyIfLinked || this.records.linked.has(file)) return true;
    await this.check();
    return this.records.linked.has(file);
  }

  private async findGenerated(url: string, output: string): Promise<GeneratedFile | undefined> {
    const ready = this.assets.get(output) ?? this.records.needed.get(url);
    if (ready) return ready;
    if (url.startsWith(SEARCH_FOLDER)) {
      this.search ??= this.index();
      return (await this.search).get(output);
    }
    const { site, renderer } = this.prepared;
    this.generated ??= byOutput([...generatedPages(site, renderer), ...renderer.copies.all()]);
    return this.generated.get(output);
  }

  private async index(): Promise<ByOutput<GeneratedFile>> {
    const { searchFiles } = await import("../search/search-files.ts");
    const { files, diagnostics } = await searchFiles(this.prepared.site, this.searchPages());
    this.diagnostics.push(...orderDiagnostics(diagnostics, this.opening.dir));
    return byOutput(files);
  }

  private async *searchPages(): AsyncGenerator<SearchPage> {
    for await (const { page, html } of this.records.renderAll()) {
      if (html !== undefined) yield { ...page, html };
    }
  }

  private async checkAll(): Promise<Diagnostic[]> {
    const pages = new Map<string, PageLinks>();
    const found = [this.opening.diagnostics];
    for await (const { page, anchors, links, diagnostics } of this.records.renderAll()) {
      pages.set(page.file, { anchors, links });
      found.push(diagnostics);
    }
    return orderDiagnostics([...found.flat(), ...checkLinks(this.prepared.site, pages)], this.opening.dir);
  }

  private pathOf({ file }: SourceFile): string {
    return join(this.prepared.site.bounds.root, file);
  }
}

function byOutput<Item extends { url: string }>(items: Item[]): ByOutput<Item> {
  return new Map(items.map((item) => [outputFileOf(item.url), item]));
}
