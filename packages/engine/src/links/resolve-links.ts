import {
  type AnchorRule,
  type Document,
  type Html,
  type InlineComponent,
  type Node,
  type Registry,
  textOf,
  walk,
} from "@marquetry/core";
import { isGuide, urlPropsOf, wikilinkAnchor, wikilinkLabel } from "@marquetry/core/kit";
import type { SitePage } from "@marquetry/site-model";
import { isExternal, splitAddress } from "@marquetry/source-kit";
import type { EditionLinks } from "./edition-links.ts";
import type { LinkTarget, TargetFinder } from "./link-targets.ts";
import { rewriteRawHtml } from "./raw-html.ts";
import { lastLineNamed } from "./repository-links.ts";

interface Place {
  file: string;
  line: number;
  column: number;
  endLine?: number;
  endColumn?: number;
}

/** A link within the site, and what became of it. */
export interface PageLink extends Place {
  /** The path as written. */
  path: string;
  anchor: string;
  /** Whether it is shown in the page, as an image is, rather than followed. */
  embedded: boolean;
  target?: LinkTarget;
  /** The target was found only by ignoring letter case. */
  wrongCase?: boolean;
  /** It stands in a page that is read in a repository's browser. */
  browsed?: boolean;
}

export interface PageLinks {
  /** Every id that a link may point to. */
  anchors: string[];
  links: PageLink[];
}

const EMBEDDING_PROPS = ["src", "image"];
/** Tells an icon that is a file from one that is a name. */
const IMAGE_PATH = /\.(?:svg|png|jpe?g|gif|webp|avif|ico)(?:[?#]|$)/i;
/** Their `src` and `href` name a file to read and a repository, not an address in the site. */
const NOT_ADDRESSES = new Set(["include", "repo"]);

/** Rewrites a page's links, in place, to where their targets are in the built site. */
export function resolveLinks(
  document: Document,
  shown: Pick<SitePage, "file" | "url">,
  targets: TargetFinder,
  hrefOf: (url: string) => string,
  anchorRule?: AnchorRule,
  registry?: Registry,
  edition: EditionLinks = {},
): PageLinks & { resolveUrl(address: string, node: Node, file?: string): string } {
  const page = edition.original ?? shown;
  const { linkPrefix, sourceFile, nearPrefixes, urlOf = (target: LinkTarget) => target.url } = edition;
  const anchors: string[] = [];
  const links: PageLink[] = [];
  const self: LinkTarget = { kind: "page", file: page.file, url: page.url };
  const browsed = registry?.dialects.get(document.dialect ?? "")?.browsed;

  /** Lines of a file's source are no anchors of its page. They only have to exist. */
  function namesLines(suffix: string, target: LinkTarget | undefined): boolean {
    const last = lastLineNamed(suffix);
    return last !== undefined && last <= (targets.linesOf?.(target?.file ?? "") ?? last);
  }

  function resolve(written: string, embedded: boolean, place: Place, inRawHtml = false): string {
    const address = written.trim();
    if (isExternal(address)) return written;
    const { path, anchor, suffix } = splitAddress(address);
    const note = (target: LinkTarget | undefined, more?: Partial<PageLink>) => {
      const sought = namesLines(suffix, target) ? "" : anchor;
      links.push({ ...place, path, anchor: sought, embedded, target, ...more, ...(browsed && { browsed }) });
    };
    if (path === "") {
      if (anchor) note(self);
      return written;
    }
    const origin = { file: place.file, url: page.url, inRawHtml, linkPrefix, nearPrefixes };
    // An included file's links may be written for itself, or for the page that includes it.
    const exact =
      targets.find(path, origin) ??
      (place.file === page.file ? undefined : targets.find(path, { ...origin, file: page.file })) ??
      (sourceFile === undefined ? undefined : targets.find(path, { ...origin, file: sourceFile }));
    const target = exact ?? targets.findIgnoringCase(path, origin);
    note(target, { wrongCase: target !== exact });
    if (target) return hrefOf(urlOf(target)) + suffix;
    return path.startsWith("/") ? hrefOf(path.replace(/^\/+/, "/")) + suffix : written;
  }

  /** Makes it a link or, since a note may be named before it is written, plain text. */
  function resolveWikilink(node: InlineComponent, place: Place): void {
    const { target: name, heading: _heading, ...props } = node.props;
    const path = String(name ?? "");
    const suffix = wikilinkAnchor(node.props, anchorRule);
    const found = path === "" ? undefined : targets.findByName(path, { file: place.file, url: page.url });
    const target = path === "" ? self : found && (edition.named?.(found) ?? found);
    links.push({ ...place, path, anchor: suffix.slice(1), embedded: false, target });
    if (node.children.length === 0) node.children = [{ type: "text", value: wikilinkLabel(node.props) }];
    const url = target && (target === self ? "" : hrefOf(urlOf(target))) + suffix;
    Object.assign(
      node,
      target ? { type: "link", url, title: null, props } : { type: "text", value: textOf(node) },
    );
  }

  function resolveHtml(node: Html, file: string): void {
    const placeAt = placesIn(node.value, placeOf(node, file));
    node.value = rewriteRawHtml(node.value, {
      anchor: (id) => anchors.push(id),
      address: (address, embedded, offset) => resolve(address, embedded, placeAt(offset), true),
    });
  }

  const { tree, frontmatter } = document;
  if (isGuide(document) && typeof frontmatter.video === "string") {
    frontmatter.video = resolve(frontmatter.video, true, { file: page.file, line: 1, column: 1 });
  }

  walk(tree, (node, _parent, file = page.file) => {
    if (typeof node.props?.id === "string") anchors.push(node.props.id);
    if (node.data?.earlierId) anchors.push(node.data.earlierId);
    if (node.type === "link" || node.type === "image") {
      node.url = resolve(node.url, node.type === "image", placeOf(node, file));
    } else if (node.type === "inlineComponent" && node.name === "wikilink") {
      resolveWikilink(node, placeOf(node, file));
    } else if (node.type === "html") {
      resolveHtml(node, file);
    } else if (
      (node.type === "component" || node.type === "inlineComponent") &&
      !NOT_ADDRESSES.has(node.name) &&
      // Only its template knows what a shortcode's arguments mean.
      !node.data?.template
    ) {
      const iconKey = node.name === "icon" ? "name" : "icon";
      const hasImageIcon = IMAGE_PATH.test(String(node.props[iconKey]));
      const embedding = hasImageIcon ? [...EMBEDDING_PROPS, iconKey] : EMBEDDING_PROPS;
      const declared = urlPropsOf(registry?.components.get(node.name));
      for (const key of new Set(["href", ...embedding, ...declared])) {
        const value = node.props[key];
        const resolved = (address: string) => resolve(address, embedding.includes(key), placeOf(node, file));
        if (typeof value === "string") node.props[key] = resolved(value);
        else if (Array.isArray(value) && declared.includes(key))
          node.props[key] = value.map(String).map(resolved);
      }
    }
  });
  // Plugins come by more addresses while they draw. Those are checked with the others.
  const resolveUrl = (address: string, node: Node, file = page.file) =>
    resolve(address, false, placeOf(node, file));
  return { anchors, links, resolveUrl };
}

function placeOf(node: Node, file: string): Place {
  if (!node.position) return { file, line: 1, column: 1 };
  const { start, end } = node.position;
  return { file, line: start.line, column: start.column, endLine: end.line, endColumn: end.column };
}

/** Turns rising offsets in a text that begins at `start` into places, in one pass over it. */
function placesIn(text: string, start: Place): (offset: number) => Place {
  let { line } = start;
  let lineStart = 0;
  let scanned = 0;
  return (offset) => {
    for (; scanned < offset; scanned++) {
      if (text[scanned] !== "\n") continue;
      line++;
      lineStart = scanned + 1;
    }
    return { file: start.file, line, column: start.column + offset - lineStart };
  };
}
