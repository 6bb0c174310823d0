import type { FrontMatter } from "@marquetry/core";
import { type AnchorRule, type Diagnostic, type Dialect, type Document, walk } from "@marquetry/core";
import { readFrontMatter } from "@marquetry/core/kit";
import type { PageRenderer } from "@marquetry/engine";
import { editionLinksOf, LinkTargets, pageContent } from "@marquetry/engine";
import type { NavEntry, RoutedModel } from "@marquetry/site-model";
import type { NativeBlog } from "@marquetry/source-kit";
import { asAddress, editionsOf, headerOf, isExternal, splitAddress } from "@marquetry/source-kit";
import { nativeTitle } from "@marquetry/source-marquetry";
import { writeInDrawings } from "./drawings.ts";
import { nativeFrontMatter } from "./front-matter.ts";
import { filesToInline, moveIncludes } from "./includes.ts";
import { type Layout, PAGES, type PlacedPage, STATIC, staticFileOf } from "./layout.ts";
import { nativeKeysOf } from "./page-keys.ts";
import { type LinkMove, relink } from "./relink.ts";
import { pinAnchors } from "./trees/anchors.ts";
import { titleRelabelledCallouts } from "./trees/callout-labels.ts";
import { keepUnpublished } from "./trees/hidden-source.ts";
import { drawnIncludes, inlineCode, inlineIncludes } from "./trees/inline-includes.ts";

export interface WrittenPage {
  text: string;
  /** The files that it includes, by their new paths. */
  included: Map<string, string | Uint8Array>;
  /** What the conversion lost, at places in the source. */
  losses: Diagnostic[];
  /** The files of the source that it includes. */
  sources: string[];
}

/** Remedies for a page that came out differently. Each makes its text less pleasant to edit. */
export interface Remedies {
  inlineIncludes?: boolean;
  pinAnchors?: boolean;
}

export interface PageMove {
  site: RoutedModel;
  renderer: PageRenderer;
  layout: Layout;
  dialect: Dialect;
  anchors: AnchorRule;
  blog: NativeBlog;
}

/** Turns a site's pages into those of its native copy, in memory. */
export class PageWriter {
  private readonly move: PageMove;
  private readonly links: LinkMove;
  /** The pages that the navigation lists. */
  private readonly listed: Set<string | undefined>;

  constructor(move: PageMove) {
    const { site, layout, renderer } = move;
    const after = new LinkTargets({
      ...site,
      pages: layout.pages.map(({ source, file }) => ({ ...source, file })),
      files: site.files.map(({ url }) => ({ url, file: staticFileOf(url) })),
      links: { lookups: ["file", "extensionless", "url"], root: PAGES, rootPrefixes: [STATIC] },
    });
    const filesIn = (entry: NavEntry): (string | undefined)[] => [
      entry.page,
      ...entry.children.flatMap(filesIn),
    ];
    this.listed = new Set(site.navigation.flatMap(filesIn));
    this.move = move;
    this.links = { layout, before: renderer.targets, after, anchors: renderer.anchorRule };
  }

  write(page: PlacedPage, remedies: Remedies = {}): WrittenPage {
    const { site, renderer, layout } = this.move;
    const document = this.read(page, remedies);
    const { code, partials } = moveIncludes(document.tree, page, layout, renderer.folder);
    const written: WrittenPage = {
      text: "",
      included: new Map(),
      losses: [],
      sources: document.includes ?? [],
    };
    const convert = (changed: Document): string => {
      const { output, diagnostics } = renderer.marquetry.render(changed, "markdown", {
        dialect: this.move.dialect,
      });
      // The converter cannot read the moved includes back. The built pages are compared instead.
      const isUnchecked = ({ id }: Diagnostic) => id === "conversion-changed" && written.sources.length > 0;
      written.losses.push(...diagnostics.filter((diagnostic) => !isUnchecked(diagnostic)));
      return output;
    };

    for (const [file, old] of code) written.included.set(file, renderer.folder.readNamed(old) ?? "");
    for (const [file, { children, data }] of partials) {
      const source = renderer.folder.readText(data?.file ?? "");
      const { data: frontmatter, source: frontmatterSource } = readFrontMatter(source ?? "");
      const partial = { file: data?.file, source, frontmatter, frontmatterSource, diagnostics: [] };
      written.included.set(file, convert({ ...partial, tree: { type: "root", children } }));
    }

    const keys = this.keysOf(page);
    const titled = (title?: string): string =>
      convert({ ...document, frontmatter: nativeFrontMatter(document.frontmatter, page, site, keys, title) });
    const isNamed = (text: string): boolean =>
      page.draft ||
      nativeTitle(headerOf(page.file, text), layout.shelves.of(page.source).root) === page.source.title;
    // The source's text mostly tells whether a title is needed, which saves converting twice.
    written.text = isNamed(document.source ?? "") ? titled() : "";
    if (!written.text || !isNamed(written.text)) written.text = titled(page.source.title);
    return written;
  }

  /** The front matter that says natively what the model knows of a page. */
  private keysOf({ source, draft }: PlacedPage): FrontMatter {
    if (draft) return {};
    const { layout, renderer, site, blog } = this.move;
    const { linkPrefix } = editionsOf(site).of(source);
    const relink = (address: string): string => {
      const { path, suffix } = splitAddress(address);
      const target = path && !isExternal(address) && renderer.targets.find(path, { ...source, linkPrefix });
      return target ? asAddress(target.url) + suffix : address;
    };
    const key = layout.shelves.keyOf(source);
    return {
      ...nativeKeysOf(source, this.listed.has(source.file), relink),
      ...blog.frontMatterOf(source),
      ...(key && { page_key: key }),
      ...(layout.shelves.of(source).isShared && { edition: { version: false } }),
    };
  }

  /** The page's tree, with all that the source's own rules did to it written in. */
  private read(page: PlacedPage, remedies: Remedies): Document {
    const { site, renderer, anchors } = this.move;
    const file = page.source.from ?? page.source.file;
    const { linkPrefix, sourceFile } = editionLinksOf(page.source, editionsOf(site));
    const { document } = renderer.read(pageContent(renderer.folder, page.source), page.source, {
      inlinePositions: true,
      transforms: false,
    });
    const { tree } = document;
    walk(tree, (node) => {
      if (node.type !== "heading") return;
      node.depth = Math.min(6, node.depth + (site.headingShift ?? 0)) as typeof node.depth;
    });
    renderer.complete(document, page.source);
    writeInDrawings(document, page.source, renderer);
    const { body } = page.source.landing ?? {};
    if (body !== undefined) tree.children = body ? [{ type: "html", value: body }] : [];
    keepUnpublished(document.tree);
    const editions = editionsOf(site);
    titleRelabelledCallouts(tree, editions.settingsOf(editions.of(page.source)));
    pinAnchors(tree, renderer.anchorRule, remedies.pinAnchors ? undefined : anchors);
    const inlined = new Set([
      ...filesToInline(tree, remedies.inlineIncludes === true),
      ...drawnIncludes(tree),
    ]);
    const { layout } = this.move;
    relink(document, page, { ...this.links, edition: { linkPrefix, sourceFile } }, (from) =>
      from === file || from === sourceFile || inlined.has(from) ? page.file : layout.partialOf(from),
    );
    inlineIncludes(tree, inlined);
    if (remedies.inlineIncludes) inlineCode(tree);
    return document;
  }
}
