import { type Document, type Node, type Parent, walk } from "@marquetry/core";
import { urlPropsOf } from "@marquetry/core/kit";
import {
  editionLinksOf,
  type PageRenderer,
  type PageRendering,
  resolveLinks,
  rewriteRawHtml,
} from "@marquetry/engine";
import type { AddressToSpell, Note, ProjectWriter, SiteFile } from "@marquetry/site-model";
import { asAddress, editionsOf, isExternal, splitAddress } from "@marquetry/source-kit";
import type { Places } from "./places.ts";

type From = AddressToSpell["from"];

/** Stands before the old URL of what an address was found to lead to. No author writes it. */
const FOUND = "\uE000";
const ADDRESS_PROPS = ["href", "src", "image", "icon", "name"];

/** Finds what each address meant to the old tool, and spells it for the new one. */
export class Addresses {
  /** The URLs of the files that pages lead to. */
  readonly linked = new Set<string>();
  /** The anchors and links of each page, by its old file. */
  readonly read = new Map<string, PageRendering>();
  hasDeadLinks = false;
  private readonly files: Map<string, SiteFile>;

  constructor(
    private readonly renderer: PageRenderer,
    private readonly places: Places,
    private readonly writer: ProjectWriter,
  ) {
    this.files = new Map(renderer.site.files.map((file) => [file.url, file]));
  }

  /** Changes the tree in place, and returns the files whose text holds an address in the site. */
  respell(document: Document, from: From, note: Note): Set<string> {
    const { targets, anchorRule, marquetry, site } = this.renderer;
    const references = new Map<string, Node>();
    walk(document.tree, (node) => {
      const isReference =
        (node.type === "link" || node.type === "image") && node.data?.reference !== undefined;
      if (isReference) references.set(node.url, node);
    });
    const edition = editionLinksOf(from.source, editionsOf(site));
    const found = (url: string): string => FOUND + asAddress(url);
    const { anchors, links } = resolveLinks(
      document,
      from.source,
      targets,
      found,
      anchorRule,
      marquetry.registry,
      edition,
    );
    this.read.set(from.source.file, { anchors, links, diagnostics: [] });
    this.hasDeadLinks ||= links.some(({ target }) => !target);
    this.replaceMissingPictures(document.tree, note);

    walk(document.tree, (node) => this.respellNode(node, from));
    walk(document.tree, (node) => {
      if (node.type !== "definition") return;
      const user = references.get(node.url);
      node.url = user && "url" in user ? user.url : this.respellOne(node.url, from, "link");
    });
    return new Set(links.map(({ file }) => file));
  }

  /** For an address that no link of the tree has, such as one in a hero or in an unused definition. */
  respellOne(address: string, from: From, as: AddressToSpell["as"] = "html"): string {
    const { path, suffix } = splitAddress(address);
    const { linkPrefix } = editionsOf(this.renderer.site).of(from.source);
    const target =
      path && !isExternal(address) && this.renderer.targets.find(path, { ...from.source, linkPrefix });
    return target ? this.spell(FOUND + asAddress(target.url) + suffix, from, as) : address;
  }

  private respellNode(node: Node, from: From): undefined {
    if (node.type === "link" || node.type === "image") node.url = this.spell(node.url, from, node.type);
    if (node.type === "html") {
      const address = (written: string): string => this.spell(written, from, "html");
      node.value = rewriteRawHtml(node.value, { anchor() {}, address }).replaceAll(FOUND, "");
    }
    if (node.type === "component" || node.type === "inlineComponent") {
      const declared = urlPropsOf(this.renderer.marquetry.registry.components.get(node.name));
      for (const key of new Set([...ADDRESS_PROPS, ...declared])) {
        const value = node.props[key];
        if (typeof value === "string") node.props[key] = this.spell(value, from, "prop");
        else if (Array.isArray(value))
          node.props[key] = value.map((one) => this.spell(String(one), from, "prop"));
      }
    }
    // What was a wikilink still has a component's fields, and would never read back as the same node.
    if (node.type === "link" || node.type === "text") Reflect.deleteProperty(node, "name");
    if (node.type === "text") for (const key of ["children", "props"]) Reflect.deleteProperty(node, key);
  }

  private spell(address: string, from: From, as: AddressToSpell["as"]): string {
    if (!address.startsWith(FOUND)) return address;
    const { path, suffix } = splitAddress(address.slice(FOUND.length));
    return asAddress(this.writer.spell({ from, to: this.targetAt(path), as })) + suffix;
  }

  private targetAt(url: string): AddressToSpell["to"] {
    const page = this.places.pageAt(url);
    if (page) return { kind: page.file ? "page" : "other", url: page.url, file: page.file };
    if (!this.files.has(url)) return { kind: "other", url };
    this.linked.add(url);
    return { kind: "file", url, file: this.writer.placeFile(url) };
  }

  /** Most tools stop at a picture that is not there. */
  private replaceMissingPictures(parent: Parent, note: Note): void {
    (parent.children as Node[]) = parent.children.map((node: Node): Node => {
      if ("children" in node) this.replaceMissingPictures(node, note);
      if (node.type !== "image" || isExternal(node.url)) return node;
      const { path } = splitAddress(node.url.replace(FOUND, ""));
      if (node.url.startsWith(FOUND) && this.files.has(path)) return node;
      note(
        `The picture \`${path}\` is missing, so its text stands in its place.`,
        "Add the picture again.",
        node,
      );
      return { type: "text", value: node.alt };
    });
  }
}
