import { type AnchorRule, type Diagnostic, type Document, walk } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import { type PageRenderer, pageContent } from "@marquetry/engine";
import type { AddressToSpell, Note, ProjectWriter } from "@marquetry/site-model";
import { inlineCode, inlineIncludes } from "../trees/inline-includes.ts";
import type { Addresses } from "./addresses.ts";
import { KeptAnchors } from "./kept-anchors.ts";
import { plainLanding, respelledLanding } from "./landing.ts";
import { addTitle, liftTitle, movedFrontMatter } from "./page-head.ts";
import { disarmMissingIncludes, dropUnusable, partialsToKeep } from "./partials.ts";
import type { Places } from "./places.ts";
import { unwrapUnknown } from "./unknown-components.ts";

type Page = AddressToSpell["from"];

export interface ToolMove {
  renderer: PageRenderer;
  writer: ProjectWriter;
  anchors: AnchorRule;
  places: Places;
  addresses: Addresses;
  /** What plugins worked out beforehand, such as the excerpts of posts. */
  fetched: unknown[];
}

/** Turns a site's pages into another tool's, in memory. */
export class PageMover {
  readonly uses = new Set<string>();
  /** At places in the source. */
  readonly diagnostics: Diagnostic[] = [];
  /** Every file that a page includes. */
  readonly included = new Set<string>();

  constructor(private readonly move: ToolMove) {}

  /** The text of the page and of its partials, by their new files. */
  filesOf(page: Page): Map<string, string> {
    const { renderer, writer, anchors, addresses, places } = this.move;
    const note: Note = (message, hint, node) => {
      const file = String(node?.data?.writtenIn ?? page.source.from ?? page.source.file);
      this.diagnostics.push(
        diagnose({ id: "migrate-review", severity: "info", message, hint }, file, node?.position),
      );
    };
    const document = this.read(page);
    const { tree } = document;
    const linking = addresses.respell(document, page, note);
    document.frontmatter = movedFrontMatter(document.frontmatter, page.source, writer);
    const oldAnchors = new KeptAnchors(tree, renderer.anchorRule);
    (writer.title === "heading" ? addTitle : liftTitle)(document, page.source);
    oldAnchors.pin(anchors);

    const { kept, inlined } = partialsToKeep(
      tree,
      (file) => !writer.placePartial || linking.has(file) || !!places.pageOf(file),
    );
    inlineIncludes(tree, inlined);
    inlineCode(tree);
    if (page.file.endsWith(".mdx")) unwrapUnknown(tree, renderer.marquetry.registry);
    writer.finishPage?.(document, page, note);
    this.countUses(document);

    const files = new Map<string, string>();
    for (const include of kept) {
      const file = include.data?.file ?? "";
      const place = writer.placePartial?.(places.pathOf(file), page);
      if (!place) continue;
      include.props.src = place.src;
      const source = renderer.folder.readText(file);
      const partial = { type: "root" as const, children: include.children };
      files.set(
        place.file,
        this.convert({ file, source, tree: partial, frontmatter: {}, diagnostics: [] }, place.file),
      );
    }
    return files.set(page.file, this.convert(document, page.file, kept.length > 0));
  }

  /** The page's tree, with all that its old tool and our plugins draw written in. */
  private read(page: Page): Document {
    const { renderer, writer, addresses } = this.move;
    const { site, marquetry, hooks } = renderer;
    const { landing, ...source } = page.source;
    const options = { inlinePositions: true, transforms: false };
    const { document } = renderer.read(pageContent(renderer.folder, source), source, options);
    const { tree } = document;
    walk(tree, (node) => {
      if (node.type === "heading") node.depth = Math.min(6, node.depth + (site.headingShift ?? 0)) as 1;
    });
    renderer.complete(document, page.source);
    const isPost = site.blogs?.some(({ posts, hosts = [] }) => [...posts, ...hosts].includes(source.file));
    // A tool with a blog of its own draws a post's date and authors, and the lists.
    const left =
      isPost && writer.keeps.includes("blog")
        ? renderer.registry.hooks.find(({ plugin }) => plugin === "blog")
        : undefined;
    hooks.transform(
      { ...source, site, marquetry, document, tree },
      this.move.fetched,
      this.diagnostics,
      (one) => one !== left?.hooks,
    );
    if (landing?.body !== undefined)
      tree.children = landing.body ? [{ type: "html", value: landing.body }] : [];
    if (landing && writer.keeps.includes("landing"))
      page.landing = respelledLanding(landing, (address) => addresses.respellOne(address, page));
    else if (landing) tree.children.unshift(...plainLanding(landing));
    dropUnusable(tree);
    disarmMissingIncludes(document);
    this.diagnostics.push(...document.diagnostics);
    for (const file of document.includes ?? []) this.included.add(file);
    return document;
  }

  private countUses({ tree }: Document): void {
    walk(tree, (node) => {
      this.uses.add(node.type === "component" || node.type === "inlineComponent" ? node.name : node.type);
      if (node.type === "code" && node.lang) this.uses.add(`code:${node.lang}`);
      if (node.type === "listItem" && typeof node.checked === "boolean") this.uses.add("task");
    });
  }

  /** It is converted as its new file, from which includes are spelled. Losses are placed in the old one. */
  private convert(document: Document, file: string, hasPartials = false): string {
    const { renderer, writer } = this.move;
    // A tool's `.md` pages have the dialect of its `.mdx` pages, but their text is not valid MDX as it stands.
    const becomesMdx = file.endsWith(".mdx") && !document.file?.endsWith(".mdx");
    const moved = { ...document, file, root: undefined, dialect: becomesMdx ? undefined : document.dialect };
    // Tags that were copied from the source would get no imports, and the source's own are gone.
    if (file.endsWith(".mdx") && /<[A-Z]/.test(document.source ?? "")) moved.source = undefined;
    const { output, diagnostics } = renderer.marquetry.render(moved, "markdown", { dialect: writer.dialect });
    for (const loss of diagnostics) {
      // The converter cannot read the moved partials back.
      if (hasPartials && loss.id === "conversion-changed") continue;
      this.diagnostics.push(loss.file === file ? { ...loss, file: document.file ?? file } : loss);
    }
    return output;
  }
}
