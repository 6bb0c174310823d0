import {
  type AnchorRule,
  assignHeadingIds,
  type Diagnostic,
  type Document,
  type Marquetry,
  type ParseOptions,
  type Root,
} from "@marquetry/core";
import type {
  AssetUrls,
  OutputFile,
  PageWrapper,
  RoutedModel,
  SiteFolder,
  SitePage,
} from "@marquetry/site-model";
import { editionsOf, hrefsFrom, unreadable } from "@marquetry/source-kit";
import { editionLinksOf } from "../links/edition-links.ts";
import { LinkTargets } from "../links/link-targets.ts";
import { rewriteRawHtml } from "../links/raw-html.ts";
import { type PageLinks, resolveLinks } from "../links/resolve-links.ts";
import { urlsOfAssets } from "../plugins/assets.ts";
import { declaredOutputs, outputMatcher } from "../plugins/outputs.ts";
import type { SiteRegistry } from "../plugins/site-registry.ts";
import { asPart } from "./joined-pages.ts";
import { pageContent, parseOptionsOf } from "./page-content.ts";
import { type HookValues, PageHooks } from "./page-hooks.ts";
import { wordsOfPage } from "./page-words.ts";
import { type RewrittenPage, rewritePage } from "./rewrite-page.ts";
import { moveToSource } from "./source-lines.ts";

/** What the main thread works out once, and every thread needs to draw a page. It is JSON. */
export interface RenderPlan {
  site: RoutedModel;
  /** The plugins' assets. */
  assets: AssetUrls;
  shell: unknown;
}

/** One rendered page, before its links are checked against the other pages. */
export interface PageRendering extends PageLinks {
  /** Undefined if the page's file could not be read. */
  html?: string;
  /** What is in its `<main>`, but for a title that the theme adds. */
  content?: string;
  /** The files that this page loads and others may not. */
  files?: OutputFile[];
  /** These two are made only on request. */
  companions?: OutputFile[];
  collected?: HookValues;
  diagnostics: Diagnostic[];
}

export interface RenderRequest {
  fetched?: HookValues;
  /** Whether plugins are to collect from the page, and to make its companions. */
  whole?: boolean;
}

const HTML_OPTIONS = { headingAnchors: true, highlight: true, codeFrames: true };

/** Renders any page of a site on its own: it reads no other page, and writes nothing. */
export class PageRenderer {
  readonly site: RoutedModel;
  readonly registry: SiteRegistry;
  readonly marquetry: Marquetry;
  readonly folder: SiteFolder;
  readonly wrapper: PageWrapper;
  readonly hooks: PageHooks;
  readonly targets: LinkTargets;
  readonly anchorRule: AnchorRule;

  constructor({ site, assets, shell }: RenderPlan, registry: SiteRegistry, folder: SiteFolder) {
    const { marquetry, themes } = registry;
    const outputs = registry.hooks.flatMap((named) => declaredOutputs(named, site));
    this.site = site;
    this.registry = registry;
    this.marquetry = marquetry;
    this.folder = folder;
    this.wrapper = registry.shell.open({ site, folder: folder.quiet(), marquetry, themes, assets }, shell);
    this.hooks = new PageHooks(site, registry, folder);
    this.targets = new LinkTargets(site, outputMatcher(outputs), (file) => folder.readListed(file));
    this.anchorRule = registry.anchorRuleOf(site);
  }

  render(page: SitePage, { fetched = [], whole }: RenderRequest = {}): PageRendering {
    const { site, marquetry, hooks } = this;
    let bytes: Uint8Array;
    try {
      bytes = pageContent(this.folder, page);
    } catch (error) {
      return { anchors: [], links: [], diagnostics: [unreadable(page.file, error)] };
    }
    const { document, rewritten } = this.read(bytes, page);
    this.complete(document, page);
    const failures: Diagnostic[] = [];
    const parsed = { ...page, site, marquetry, document, tree: document.tree };
    const assets = hooks.transform(parsed, fetched, failures);
    // A plugin that mends what a diagnostic names takes it away.
    const diagnostics = [...document.diagnostics, ...failures];

    const { content: own, ...links } = this.draw(document, page, diagnostics);
    const content = page.joins ? own + this.drawJoined(page, fetched) : own;
    const companions = hooks.companionsOf(page, diagnostics);
    const wrapped = this.wrapper.wrap({ page, document, content, assets: urlsOfAssets(assets), companions });
    diagnostics.push(...wrapped.diagnostics);
    for (const [file, lineOf] of rewritten.lines)
      moveToSource([...diagnostics, ...links.links], file, lineOf);
    diagnostics.push(...rewritten.diagnostics);
    const rendering = {
      html: wrapped.html,
      content,
      files: [...wrapped.files, ...assets],
      ...links,
      diagnostics,
    };
    if (!whole) return rendering;
    const rendered = { ...parsed, content, html: wrapped.html };
    return {
      ...rendering,
      companions: hooks.companionFiles(rendered, diagnostics),
      collected: hooks.collect(rendered, diagnostics),
    };
  }

  /** Adds what the page's tool draws of its own accord, such as a title or a list of pages. */
  complete(document: Document, page: SitePage): void {
    this.registry.sourceNamed(this.site.source)?.completePage?.(document, page, this.site);
  }

  /** Undefined if the page cannot be read, which rendering it reports. */
  treeOf(page: SitePage): Root | undefined {
    return this.parseIfReadable(page)?.tree;
  }

  /** Parses a page as the site shows it, after the plugins' `site.rewrite`. `parse` takes it as it is written. */
  read(
    bytes: Uint8Array,
    page: SitePage,
    options?: ParseOptions,
  ): { document: Document; rewritten: RewrittenPage } {
    const rewritten = rewritePage(bytes, page, parseOptionsOf(this.site, page, this.folder), this);
    const { content, readFile } = rewritten;
    return { document: this.parse(content, page, { readFile, ...options }), rewritten };
  }

  parse(
    content: string | Uint8Array,
    page: Pick<SitePage, "file" | "from" | "dialect">,
    options?: ParseOptions,
  ): Document {
    return this.marquetry.parse(content, {
      ...parseOptionsOf(this.site, page, this.folder),
      pathOfName: (name, from) => this.targets.names.pathFrom(name, from),
      ...options,
    });
  }

  /** What is wrong with each page is reported at that page. */
  private drawJoined({ joins = [], url }: SitePage, fetched: HookValues): string {
    const { site, marquetry } = this;
    const parts = joins
      .flatMap((file) => editionsOf(site).pageNamed(file) ?? [])
      .map((page) => {
        const document = this.parseIfReadable(page);
        if (!document) return "";
        this.complete(document, page);
        this.hooks.transform({ ...page, site, marquetry, document, tree: document.tree }, fetched, []);
        return this.draw(document, page, [], url).content;
      });
    return parts.map((html, index) => asPart(html, index + 1)).join("");
  }

  private parseIfReadable(page: SitePage): Document | undefined {
    try {
      return this.read(pageContent(this.folder, page), page).document;
    } catch {
      return undefined;
    }
  }

  private draw(
    document: Document,
    page: SitePage,
    diagnostics: Diagnostic[],
    shownAt = page.url,
  ): PageLinks & { content: string } {
    assignHeadingIds(document.tree, this.anchorRule);
    const hrefOf = hrefsFrom(shownAt, this.site.settings.base);
    const { resolveUrl, ...links } = resolveLinks(
      document,
      page,
      this.targets,
      hrefOf,
      this.anchorRule,
      this.marquetry.registry,
      editionLinksOf(page, editionsOf(this.site)),
    );
    const words = wordsOfPage(this.site, page, document);
    const drawn = this.marquetry.render(document, "html", { ...HTML_OPTIONS, words, resolveUrl });
    diagnostics.push(...drawn.diagnostics);
    if (this.registry.loaded.files.length > 0) {
      // The ids that plugins draw are in no tree.
      rewriteRawHtml(drawn.output, { anchor: (id) => links.anchors.push(id), address: (address) => address });
    }
    return { content: drawn.output, ...links };
  }
}
