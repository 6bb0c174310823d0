import { posix } from "node:path";
import { withoutFences } from "@marquetry/core/kit";
import type { NavEntry, PageFurniture, SiteFolder, SitePage } from "@marquetry/site-model";
import {
  type Data,
  folderOf,
  folderUrlOf,
  isExternal,
  labelFromName,
  methodBadge,
  nameOf,
  type PageHeader,
  plainText,
  stemOf,
  textField,
  UNLISTED,
  withoutPageExtension,
} from "@marquetry/source-kit";
import ignore from "ignore";
import { describeEndpoint } from "./endpoints.ts";
import { iconOf } from "./furniture.ts";
import type { Operation, Operations } from "./operations.ts";

export interface MintlifyPage {
  page: SitePage;
  /** Undefined for a hidden page. */
  entry?: NavEntry;
}

const IGNORE_FILE = ".mintignore";
const ALWAYS_IGNORED = [
  "README.md",
  "LICENSE.md",
  "CHANGELOG.md",
  "CONTRIBUTING.md",
  "/AGENTS.md",
  "/CLAUDE.md",
];
const BARE: PageFurniture = { outline: false, prev: false, next: false, breadcrumbs: false, title: false };
const MODES = new Map<string, PageFurniture>([
  ["custom", { ...BARE, sidebar: false, footer: false, width: "full" }],
  ["frame", { ...BARE, width: "wide" }],
  ["center", { sidebar: false, outline: false }],
  ["wide", { outline: false, width: "wide" }],
]);
const IMPORT = /^import\s[^"']{1,500}["']([^"'\n]+\.mdx?)["']/gm;

export const urlOf = (path: string): string =>
  folderUrlOf(withoutPageExtension(path).replace(/(?:^|\/)index$/, ""));

export function publishedFiles(folder: SiteFolder): string[] {
  const own = folder.has(IGNORE_FILE) ? folder.readText(IGNORE_FILE) : undefined;
  const ignored = ignore({ allowRelativePaths: true, ignorecase: false })
    .add(ALWAYS_IGNORED)
    .add(own?.split("\n").map((line) => line.trimEnd()) ?? []);
  return folder.list().filter((file) => !ignored.ignores(file));
}

/** The files that pages import. Outside `snippets/` too, they are no pages of their own. */
export function importedFiles(folder: SiteFolder, pages: SitePage[]): Set<string> {
  const imported = pages.flatMap(({ file }) => {
    const text = folder.readText(file, () => folder.readListed(file)) ?? "";
    if (!/^import\s/m.test(text)) return [];
    const paths = [...withoutFences(text).matchAll(IMPORT)].map(([, path = ""]) => path);
    return paths.map((path) => posix.join(path.startsWith("/") ? "." : folderOf(file), path));
  });
  return new Set(imported);
}

export function describePage(header: PageHeader, operations: Operations, api: Data): MintlifyPage {
  const [reference, schema] = [textField(header, "openapi"), textField(header, "openapi-schema")];
  const described = describeOperation(header, reference ? operations.find(reference) : undefined, api);
  if (schema) described.page.api ??= operations.schema(schema);
  return described;
}

/** A page's front matter wins over what its operation says, if it has one. */
export function describeOperation(
  header: PageHeader,
  operation: Operation | undefined,
  api: Data,
): MintlifyPage {
  const { file, frontmatter } = header;
  const written = textField(header, "title");
  const url = urlOf(file);
  const name = stemOf(file) === "index" ? nameOf(url.slice(0, -1)) || "Home" : stemOf(file);
  const title = written ? plainText(written) : (operation?.summary ?? header.heading ?? labelFromName(name));
  const description = textField(header, "description") ?? operation?.description;
  const page: SitePage = { file, url, title, description, ...switchesOf(header) };
  if (operation) page.api = operation.subject;
  describeEndpoint(page, header, api);
  if (frontmatter.hidden === true) return { page };
  const address = textField(header, "url") ?? "";
  const target = isExternal(address) ? { href: address } : { page: file };
  const label = textField(header, "sidebartitle") ?? title;
  const method = (operation ?? page.endpoint)?.method;
  const looks = {
    icon: iconOf(frontmatter.icon),
    badge: badgeOf(header) ?? (method === undefined ? undefined : methodBadge(method)),
  };
  return { page, entry: { kind: "item", label, ...target, ...looks, children: [] } };
}

function badgeOf(header: PageHeader): NavEntry["badge"] {
  const text = textField(header, "tag");
  if (text) return { text };
  return header.frontmatter.deprecated === true ? { text: "Deprecated", tone: "warning" } : undefined;
}

function switchesOf(header: PageHeader): Pick<SitePage, "furniture" | "listing" | "updated"> {
  const { hideFooterPagination, noindex, searchable, timestamp } = header.frontmatter;
  const mode = MODES.get(textField(header, "mode") ?? "");
  return {
    furniture: hideFooterPagination === true ? { ...mode, prev: false, next: false } : mode,
    listing: noindex === true ? UNLISTED : searchable === false ? { search: false } : undefined,
    updated: timestamp === false ? false : textField(header, "lastupdateddate"),
  };
}
