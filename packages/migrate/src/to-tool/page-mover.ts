import { type AnchorRule, assignHeadingIds, type Diagnostic, type Document, walk } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import { type PageRenderer, pageContent } from "@marquetry/engine";
import type { AddressToSpell, Note, ProjectWriter } from "@marquetry/site-model";
import { pinAnchors } from "../trees/anchors.ts";
import { inlineCode, inlineIncludes } from "../trees/inline-includes.ts";
import type { Addresses } from "./addresses.ts";
import { plainLanding, respelledLanding } from "./landing.ts";
import { addTitle, liftTitle, movedFrontMatter } from "./page-head.ts";
import { dropHiddenSource, partialsToKeep } from "./partials.ts";
import type { Places } from "./places.ts";

type Page = AddressToSpell["from"];

export interface ToolMove {
  renderer: PageRenderer;
  writer: ProjectWriter;
  anchors: AnchorRule;
  places: Places;
  addresses: Addresses;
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
    if (writer.title === "heading") addTitle(document, page.source);
    else liftTitle(document, page.source, (heading) => this.firstAnchorOf(document, heading));
    pinAnchors(tree, renderer.anchorRule, anchors);

    const { kept, inlined } = partialsToKeep(
      tree,
      (file) => !writer.placePartial || linking.has(file) || !!places.pageOf(file),
    );
    inlineIncludes(tree, inlined);
    inlineCode(tree);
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
        this.convert({ file, source, tree: partial, frontmatter: {}, diagnostics: [] }, false),
      );
    }
    return files.set(page.file, this.convert(document, kept.length > 0));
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
    hooks.transform({ ...source, site, marquetry, document, tree }, [], this.diagnostics);
    if (landing?.body !== undefined)
      tree.children = landing.body ? [{ type: "html", value: landing.body }] : [];
    if (landing && writer.keeps.includes("landing"))
      page.landing = respelledLanding(landing, (address) => addresses.respellOne(address, page));
    else if (landing) tree.children.unshift(...plainLanding(landing));
    dropHiddenSource(tree);
    this.diagnostics.push(...document.diagnostics);
    for (const file of document.includes ?? []) this.included.add(file);
    return document;
  }

  private firstAnchorOf({ tree }: Document, heading: Document["tree"]["children"][number]): unknown {
    assignHeadingIds({ ...tree, children: [heading] }, this.move.renderer.anchorRule);
    return heading.props?.id;
  }

  private countUses({ tree }: Document): void {
    walk(tree, (node) => {
      this.uses.add(node.type === "component" || node.type === "inlineComponent" ? node.name : node.type);
      if (node.type === "code" && node.lang) this.uses.add(`code:${node.lang}`);
      if (node.type === "listItem" && typeof node.checked === "boolean") this.uses.add("task");
    });
  }

  private convert(document: Document, hasPartials: boolean): string {
    const { renderer, writer } = this.move;
    const { output, diagnostics } = renderer.marquetry.render(document, "markdown", {
      dialect: writer.dialect,
    });
    // The converter cannot read the moved partials back.
    this.diagnostics.push(...diagnostics.filter(({ id }) => !(hasPartials && id === "conversion-changed")));
    return output;
  }
}
