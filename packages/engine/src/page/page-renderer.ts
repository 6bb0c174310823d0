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
import { hrefsFrom, unreadable } from "@marquetry/source-kit";
import { LinkTargets } from "../links/link-targets.ts";
import { rewriteRawHtml } from "../links/raw-html.ts";
import { type PageLinks, resolveLinks } from "../links/resolve-links.ts";
import { urlsOfAssets } from "../plugins/assets.ts";
import { declaredOutputs, outputMatcher } from "../plugins/outputs.ts";
import type { SiteRegistry } from "../plugins/site-registry.ts";
import { pageContent, parseOptionsOf } from "./page-content.ts";
import { type HookValues, PageHooks } from "./page-hooks.ts";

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
    this.targets = new LinkTargets(site, outputMatcher(outputs));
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
    const document = this.parse(bytes, page);
    this.complete(document, page);
    const diagnostics = [...document.diagnostics];
    const parsed = { ...page, site, marquetry, document, tree: document.tree };
    const assets = hooks.transform(parsed, fetched, diagnostics);

    const { content, ...links } = this.draw(document, page, diagnostics);
    const companions = hooks.companionsOf(page, diagnostics);
    const wrapped = this.wrapper.wrap({ page, document, content, assets: urlsOfAssets(assets), companions });
    diagnostics.push(...wrapped.diagnostics);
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
    try {
      return this.parse(pageContent(this.folder, page), page).tree;
    } catch {
      return undefined;
    }
  }

  parse(
    content: string | Uint8Array,
    page: Pick<SitePage, "file" | "dialect">,
    options?: ParseOptions,
  ): Document {
    return this.marquetry.parse(content, {
      ...parseOptionsOf(this.site, page, this.folder),
      pathOfName: (name, from) => this.targets.names.pathFrom(name, from),
      ...options,
    });
  }

  private draw(
    document: Document,
    page: SitePage,
    diagnostics: Diagnostic[],
  ): PageLinks & { content: string } {
    assignHeadingIds(document.tree, this.anchorRule);
    const hrefOf = hrefsFrom(page.url, this.site.settings.base);
    const { resolveUrl, ...links } = resolveLinks(
      document,
      page,
      this.targets,
      hrefOf,
      this.anchorRule,
      this.marquetry.registry,
    );
    const drawn = this.marquetry.render(document, "html", { ...HTML_OPTIONS, resolveUrl });
    diagnostics.push(...drawn.diagnostics);
    if (this.registry.loaded.files.length > 0) {
      // The ids that plugins draw are in no tree.
      rewriteRawHtml(drawn.output, { anchor: (id) => links.anchors.push(id), address: (address) => address });
    }
    return { content: drawn.output, ...links };
  }
}
