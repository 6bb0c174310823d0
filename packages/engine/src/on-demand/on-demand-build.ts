import { dirname, join, relative } from "node:path";
import type { Diagnostic } from "@marquetry/core";
import type { OutputFile, SiteFile, SiteFolder, SitePage } from "@marquetry/site-model";
import { commitOf, type DerivedCache, isInside, outputFileOf } from "@marquetry/source-kit";
import { checkLinks } from "../links/check-links.ts";
import type { PageLinks } from "../links/resolve-links.ts";
import { orderDiagnostics } from "../order-diagnostics.ts";
import type { PageRenderer } from "../page/page-renderer.ts";
import type { RenderSetup } from "../steps/prepare.ts";
import { GeneratedFiles } from "./generated-files.ts";
import type { PageReader } from "./page-reader.ts";
import { PageRecords } from "./page-records.ts";
import type { ChangeReach, PageResult, Resource } from "./results.ts";

interface Opening {
  /** The folder as the user named it. */
  dir: string;
  folder: SiteFolder;
  cache: DerivedCache;
  diagnostics: Diagnostic[];
}

/** By the file that a build would write. */
type ByOutput<Item> = Map<string, Item>;

/** What `build` would write, made piece by piece when it is asked for. */
export class OnDemandBuild {
  /** What the folder was taken for, as in `Marque site`. */
  readonly source: string;
  /** The path that the site is served under, with a slash at each end. */
  readonly base: string;
  readonly pageCount: number;
  /** Of the configuration, navigation and routes. A page's own come from rendering it. */
  readonly diagnostics: Diagnostic[];
  readonly renderer: PageRenderer;
  private readonly opening: Opening;
  private readonly records: PageRecords;
  private readonly pages: ByOutput<SitePage>;
  private readonly files: ByOutput<SiteFile>;
  private readonly assets: ByOutput<OutputFile>;
  /** These two are made when first asked for, and dropped when a page changes. */
  private generated?: GeneratedFiles;
  private checked?: Promise<Diagnostic[]>;

  constructor({ renderer, assets }: RenderSetup, opening: Opening) {
    const { site } = renderer;
    this.renderer = renderer;
    this.opening = opening;
    this.source = site.label;
    this.base = site.settings.base ?? "/";
    this.pageCount = site.pages.length;
    this.diagnostics = orderDiagnostics(opening.diagnostics, opening.dir);
    this.records = new PageRecords(renderer);
    this.pages = byOutput(site.pages);
    this.files = byOutput(site.files);
    this.assets = byOutput(assets);
  }

  /** The pages' files, as paths from the site's folder. */
  get pageFiles(): string[] {
    return [...this.records.byFile.keys()];
  }

  get reader(): PageReader {
    const { renderer } = this;
    return {
      dir: this.opening.dir,
      fileSystem: renderer.folder.fileSystem,
      marquetry: renderer.marquetry,
      anchors: renderer.anchorRule,
      targets: renderer.targets,
      rules: renderer.site.settings.rules,
      parse: (content, file) =>
        renderer.parse(content, this.records.byFile.get(file) ?? { file }, { inlinePositions: true }),
      readFile: (file) => renderer.folder.readNamed(file),
    };
  }

  /** What is at a URL, which starts with a slash, has no base and is not percent-encoded. */
  async find(url: string): Promise<Resource | undefined> {
    const output = outputFileOf(url);
    const page = this.pages.get(output);
    if (page) return { kind: "page", url, file: page.file };
    const file = this.files.get(output);
    if (file && (await this.isCopied(file))) return this.resourceOf(file, url);
    const generated = await this.findGenerated(url, output);
    return generated && { kind: "generated", url, content: generated.content };
  }

  /** The file beside a page whose media type is wanted, such as its Markdown. */
  async companionOf(file: string, isWanted: (type: string) => boolean): Promise<Resource | undefined> {
    const page = this.records.byFile.get(file);
    const companion = page && this.renderer.hooks.companionsOf(page, []).find(({ type }) => isWanted(type));
    return companion && this.find(companion.url);
  }

  /** Renders a page that `find` gave, from its file as it is now. */
  async render(file: string): Promise<PageResult> {
    const page = this.records.byFile.get(file);
    if (!page) throw new Error(`\`${file}\` is not a page of the site.`);
    const rendered = await this.records.render(page);
    const problems = [...rendered.diagnostics, ...this.records.linkProblems(rendered)];
    const { html, dependencies } = rendered;
    return { html, dependencies, diagnostics: orderDiagnostics(problems, this.opening.dir) };
  }

  /** Renders every page, and returns the diagnostics of the whole site. */
  check(): Promise<Diagnostic[]> {
    this.checked ??= this.checkAll();
    return this.checked;
  }

  /** Takes note that something changed at an absolute path, and says how far that reaches. */
  takeChange(path: string): ChangeReach {
    const reach = this.reachOf(path);
    if (reach === "content") this.generated = this.checked = undefined;
    return reach;
  }

  private reachOf(path: string): ChangeReach {
    const { folder, cache } = this.opening;
    const { site } = this.renderer;
    if (folder.named.has(path)) return "site";
    if (cache.has(path)) return cache.refresh(path) ? "content" : "header";

    const isIncluded = this.records.included.has(path);
    const name = relative(site.bounds.root, path).replaceAll("\\", "/");
    if (folder.fileSystem.stat(path)) {
      if (site.files.some(({ file }) => file === name)) return isIncluded ? "content" : "copy";
      return "site";
    }
    // An editor's temporary file, come and gone among the pages, was never part of the site.
    const sources = [...site.pages, ...site.files].map(({ file }) => file);
    const wasKnown = isIncluded || folder.find(name) || sources.some((file) => isInside(file, name));
    const amongPages = site.pages.some(({ file }) => dirname(file) === dirname(name));
    return !wasKnown && amongPages ? "copy" : "site";
  }

  private async isCopied({ file, onlyIfLinked }: SiteFile): Promise<boolean> {
    if (!onlyIfLinked || this.records.linked.has(file)) return true;
    await this.check();
    return this.records.linked.has(file);
  }

  private async findGenerated(url: string, output: string): Promise<OutputFile | undefined> {
    const ready = this.assets.get(output) ?? this.records.needed.get(url);
    if (ready) return ready;
    this.generated ??= new GeneratedFiles(this.renderer, this.records, (diagnostics) =>
      this.diagnostics.push(...orderDiagnostics(diagnostics, this.opening.dir)),
    );
    return this.generated.find(output);
  }

  private async checkAll(): Promise<Diagnostic[]> {
    const pages = new Map<string, PageLinks>();
    const found = [this.opening.diagnostics];
    for await (const { page, anchors, links, diagnostics } of this.records.renderAll()) {
      pages.set(page.file, { anchors, links });
      found.push(diagnostics);
    }
    return orderDiagnostics([...found.flat(), ...checkLinks(this.renderer.site, pages)], this.opening.dir);
  }

  private resourceOf({ file }: SiteFile, url: string): Resource {
    const { folder } = this.renderer;
    return commitOf(folder.bounds, file)
      ? { kind: "generated", url, content: folder.readListed(file) }
      : { kind: "file", url, path: join(folder.bounds.root, file) };
  }
}

function byOutput<Item extends { url: string }>(items: Item[]): ByOutput<Item> {
  return new Map(items.map((item) => [outputFileOf(item.url), item]));
}
