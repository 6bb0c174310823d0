import { posix } from "node:path";
import { diagnose } from "@marquetry/core/kit";
import type { SiteFolder, SiteSettings } from "@marquetry/site-model";
import {
  draftsAmong,
  folderOf,
  isIndexPage,
  isPageFile,
  labelFromName,
  nameOf,
  nativeFieldsOf,
  nativeUrl,
  type PageHeader,
  publishingOf,
  stemOf,
  stringsOf,
  type TreePage,
  textField,
} from "@marquetry/source-kit";
import { withoutBanner } from "./banner.ts";

export interface NativePage {
  page: TreePage;
  header: PageHeader;
  /** From the folder of pages of its version and language. */
  path: string;
  isDraft: boolean;
  /** Its front matter put it into another edition than its folder's. */
  isAdopted?: boolean;
}

/** Where the pages of one version and language are read from, and where they go. */
interface Placing {
  root: string;
  prefix: string;
  style: SiteSettings["urls"];
  pathOf(file: string): string;
}

export function describePages(folder: SiteFolder, headers: PageHeader[], placing: Placing): NativePage[] {
  const drafts = draftsAmong(headers);
  const members = withoutBanner(headers, placing.root).map((header) => {
    const path = placing.pathOf(header.file);
    return { page: describePage(header, path, placing), header, path, isDraft: drafts.has(header.file) };
  });
  const built = members.filter(({ isDraft }) => !isDraft);
  keepReadmesApart(folder, built, placing);
  return members;
}

export const writtenTitle = (header: PageHeader) => textField(header, "title") ?? header.heading;

export function nativeTitle(header: PageHeader, root: string): string {
  return titleAt(header, header.file.slice(root.length));
}

function titleAt(header: PageHeader, path: string): string {
  const name = isIndexPage(path) ? nameOf(folderOf(path).slice(0, -1)) || "Home" : stemOf(path);
  return writtenTitle(header) ?? labelFromName(name);
}

function describePage(header: PageHeader, path: string, { prefix, style }: Placing): TreePage {
  const order = Number(textField(header, "order"));
  const slug = textField(header, "slug") ?? textField(header, "nav");
  const { aliases, description } = publishingOf(header);
  return {
    file: header.file,
    url: prefix + nativeUrl(path, slug, style).slice(1),
    title: titleAt(header, path),
    order: Number.isFinite(order) ? order : undefined,
    description,
    aliases: aliases?.map((alias) => belowPrefix(alias, prefix)),
    ...nativeFieldsOf(header),
    ...joinsOf(header),
  };
}

function joinsOf({ file, frontmatter }: PageHeader): Pick<TreePage, "joins"> {
  const pages = stringsOf(frontmatter.joins).filter(isPageFile);
  return pages.length > 0 ? { joins: pages.map((path) => posix.join(folderOf(file), path)) } : {};
}

/** A page that was copied into a version or a language must not claim the old addresses of its original. */
function belowPrefix(alias: string, prefix: string): string {
  const path = alias.replace(/^\//, "");
  return `/${path}`.startsWith(prefix) ? alias : prefix + path;
}

/** Many folders have an index for the site and a README for the repository. Both are built. */
function keepReadmesApart(folder: SiteFolder, members: NativePage[], { prefix, style }: Placing): void {
  const isReadme = ({ path }: NativePage) => stemOf(path).toLowerCase() === "readme";
  const indexes = members.filter((member) => isIndexPage(member.path) && !isReadme(member));
  const indexUrls = new Set(indexes.map(({ page }) => page.url));
  for (const { page, path } of members.filter(isReadme)) {
    if (!indexUrls.has(page.url)) continue;
    page.url = prefix + nativeUrl(path, "readme", style).slice(1);
    const message = `The folder has an index page too, so this page is at \`${page.url}\`.`;
    const hint = "Set `slug` in its front matter to choose another address.";
    folder.diagnostics.push(diagnose({ id: "readme-moved", severity: "info", message, hint }, page.file));
  }
}
