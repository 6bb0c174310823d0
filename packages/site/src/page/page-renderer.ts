import {
  type AnchorRule,
  assignHeadingIds,
  type Diagnostic,
  type Document,
  type Marquetry,
  type OutlineEntry,
  outlineOf,
  type Root,
} from "@marquetry/core";
import { isGuide } from "@marquetry/core/internal";
import { extrasFor } from "@marquetry/themes/internal";
import { settingsForPage } from "../config/settings.ts";
import { SiteFolder, unreadable } from "../folder/site-folder.ts";
import { fillPreviewCards, type LinkPreviews } from "../link-previews/cards.ts";
import { LinkTargets } from "../links/link-targets.ts";
import { rewriteRawHtml } from "../links/raw-html.ts";
import { type PageLinks, resolveLinks } from "../links/resolve-links.ts";
import { PageLooks } from "../look/page-looks.ts";
import type { Site } from "../site/load-site.ts";
import type { SiteMarquetry } from "../site/site-marquetry.ts";
import { hrefsFrom } from "../site/urls.ts";
import type { SourcePage } from "../sources/source.ts";
import { anchorRuleOf, sourceNamed } from "../sources/table.ts";
import { MarkdownCopies } from "./markdown-copies.ts";
import { pageContent } from "./page-content.ts";
import { PageShell } from "./page-shell.ts";
import type { AssetUrls, Extra } from "./theme-assets.ts";

export interface RenderedPage extends PageLinks {
  /** Undefined if the page's file could not be read. */
  html?: string;
  /** What is in its `<main>`, but for a title that the theme adds. */
  content?: string;
  /** The text that it was made from. */
  source?: string;
  /** The files that this page loads and others may not. */
  extras?: Extra[];
  diagnostics: Diagnostic[];
}

const HTML_OPTIONS = { headingAnchors: true, highlight: true, codeFrames: true };
const OUTLINE_LEVELS = 3;

/** Renders any page of a site on its own: it reads no other page, and writes nothing. */
export class PageRenderer {
  readonly marquetry: Marquetry;
  /** The site's own plugins and directives: the files that were loaded, and their styles and scripts. */
  readonly code: SiteMarquetry;
  readonly shell: PageShell;
  readonly copies: MarkdownCopies;
  private readonly site: Site;
  readonly folder: SiteFolder;
  readonly targets: LinkTargets;
  private readonly looks: PageLooks;
  readonly anchorRule: AnchorRule;

  constructor(site: Site, assets: AssetUrls, code: SiteMarquetry) {
    this.marquetry = code.marquetry;
    this.code = code;
    this.site = site;
    this.shell = new PageShell(site, assets);
    this.copies = new MarkdownCopies(site, code.marquetry);
    this.folder = new SiteFolder(site.bounds);
    this.looks = new PageLooks(site);
    this.targets = new LinkTargets(site);
    this.anchorRule = anchorRuleOf(site);
  }

  render(page: SourcePage, previews?: LinkPreviews): RenderedPage {
    let bytes: Uint8Array;
    try {
      bytes = pageContent(this.folder, page);
    } catch (error) {
      return { anchors: [], links: [], diagnostics: [unreadable(page.file, error)] };
    }
    const document = this.parse(bytes, page.file);
    this.complete(document, page);
    assignHeadingIds(document.tree, this.anchorRule);
    const hrefOf = hrefsFrom(page.url, this.site.settings.base);
    const { resolveUrl, ...links } = resolveLinks(document, page, this.targets, hrefOf, this.anchorRule);
    if (previews) fillPreviewCards(document.tree, previews, hrefOf);
    const { output, diagnostics } = this.marquetry.render(document, "html", { ...HTML_OPTIONS, resolveUrl });
    if (this.code.files.length > 0) {
      // The ids that plugins draw are in no tree.
      rewriteRawHtml(output, { anchor: (id) => links.anchors.push(id), address: (address) => address });
    }
    const headings = outlineOf(document.tree, { steps: isGuide(document) });
    const extras = extrasFor(output);
    const { look, diagnostics: lookFaults } = this.looks.lookOf(document);
    const html = this.shell.wrap({
      ...page,
      content: output,
      extras,
      look,
      showTitle: !/<h1[\s>]/i.test(output) && headings[0]?.text !== page.title,
      outline: pageOutline(headings),
      settings: settingsForPage(this.site.settings, {
        description: page.description,
        lang: page.lang,
        ...document.frontmatter,
      }),
    });
    const lookFiles = look === this.site.look ? [] : look.files;
    return {
      html,
      content: output,
      source: document.source,
      extras: [...extras, ...lookFiles],
      ...links,
      diagnostics: [...document.diagnostics, ...lookFaults, ...diagnostics],
    };
  }

  /** Adds what the page's tool draws of its own accord, such as a title or a list of pages. */
  complete(document: Document, page: SourcePage): void {
    sourceNamed(this.site.source).completePage?.(document, page, this.site);
  }

  /** Undefined if the page cannot be read, which rendering it reports. */
  treeOf(page: SourcePage): Root | undefined {
    try {
      return this.parse(pageContent(this.folder, page), page.file).tree;
    } catch {
      return undefined;
    }
  }

  parse(
    content: string | Uint8Array,
    file: string,
    inlinePositions?: boolean,
    transforms?: boolean,
  ): Document {
    return this.marquetry.parse(content, {
      file,
      inlinePositions,
      transforms,
      dialect: forcedDialectOf(this.site),
      defaultDialect: this.site.dialect,
      pathOfName: (name, from) => this.targets.names.pathFrom(name, from),
      readFile: (path) => this.folder.readNamed(path),
    });
  }
}

/** Naming the site's own dialect does not undo what its configuration has tuned. */
function forcedDialectOf({ forcedDialect, dialect }: Site): Site["dialect"] {
  return typeof dialect === "object" && dialect.name === forcedDialect ? dialect : forcedDialect;
}

/** The upper levels of headings, without the page's own title. */
function pageOutline(headings: OutlineEntry[]): OutlineEntry[] {
  const topLevel = headings.filter(({ depth }) => depth === 1);
  const sections = topLevel.length === 1 ? headings.filter(({ depth }) => depth > 1) : headings;
  const highest = sections.reduce((least, { depth }) => Math.min(least, depth), 6);
  return sections.filter(({ depth }) => depth < highest + OUTLINE_LEVELS);
}
