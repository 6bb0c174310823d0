import { posix } from "node:path";
import type { Dialect } from "@marquetry/core";
import { githubAnchors } from "@marquetry/core/kit";
import { preset } from "@marquetry/preset";
import type { NavEntry, Redirect, SiteFolder, SiteModel, SitePage, SiteSource } from "@marquetry/site-model";
import {
  draftsAmong,
  folderOf,
  isPageFile,
  labelFromName,
  nameOf,
  nativeFieldsOf,
  navigationAsMarked,
  navigationFromTree,
  type PageHeader,
  readPageHeaders,
  stemOf,
  textField,
  withoutPageExtension,
} from "@marquetry/source-kit";
import { usesWikilinks } from "./resembles.ts";
import { withTagPages } from "./tags.ts";

const SETTINGS = ".obsidian";
const QUARTZ_MARKERS = ["quartz.config.ts", "quartz.config.yaml"];
const QUARTZ_ROOT = "content/";
/** The folders that Quartz leaves out unless it is told otherwise. */
const NOT_PUBLISHED = /^(?:private|templates)\//;

const isQuartz = (folder: SiteFolder): boolean => QUARTZ_MARKERS.some((marker) => folder.find(marker));

export const obsidianSource: SiteSource = {
  name: "obsidian",
  detect: (folder) => folder.find(SETTINGS) !== undefined || isQuartz(folder),
  resembles: usesWikilinks,
  weakMarkers: true,
  describe,
  anchors: githubAnchors,
};

function describe(folder: SiteFolder): SiteModel {
  const root = isQuartz(folder) ? QUARTZ_ROOT : "";
  const content = folder.list(root).filter((file) => !NOT_PUBLISHED.test(file.slice(root.length)));
  const written = readPageHeaders(folder, content.filter(isPageFile));
  const drafts = draftsAmong(written);
  const headers = written.filter((header) => !drafts.has(header.file) && !isWithheld(header));
  const pages = headers.map((header) => describePage(header, root));
  const home = headers.find((_, index) => pages[index]?.url === "/");
  return {
    label: "vault for Obsidian",
    settings: { title: (home && textField(home, "title")) ?? labelFromName(folder.name) },
    dialect: tunedDialect(folder),
    pages: withTagPages(pages, headers, root),
    // A vault holds the attachments of its private notes too.
    files: content
      .filter((file) => !isPageFile(file))
      .map((file) => ({ file, url: quartzPath(file.slice(root.length)), onlyIfLinked: true })),
    navigation: foldersFirst(
      navigationAsMarked(navigationFromTree(pages, root), headers),
      pages.find(({ url }) => url === "/")?.file,
    ),
    redirects: headers.flatMap((header) => redirectsTo(header, root)),
    links: { lookups: ["file", "extensionless", "url", "name"], root, rootPrefixes: [] },
  };
}

const isWithheld = ({ frontmatter }: PageHeader): boolean =>
  /^(?:false|no)$/i.test(String(frontmatter.publish));

function describePage(header: PageHeader, root: string): SitePage {
  const path = header.file.slice(root.length);
  const url = noteUrl(path);
  const name = url.endsWith("/") ? nameOf(folderOf(path).slice(0, -1)) || "Home" : stemOf(path);
  return {
    file: header.file,
    url,
    title: textField(header, "title") ?? name,
    description: textField(header, "description"),
    names: aliasesOf(header),
    ...nativeFieldsOf(header),
  };
}

function quartzPath(path: string): string {
  const slug = path.replace(/\s/g, "-").replaceAll("&", "-and-").replaceAll("%", "-percent");
  return posix.join("/", slug.replace(/[?#\\:*"<>|\p{Cc}]/gu, ""));
}

/** Quartz writes `a/b.html`, which hosts serve as `/a/b` too. */
function noteUrl(path: string): string {
  const slug = quartzPath(withoutPageExtension(path)).replace(/\/_?index$/, "/");
  return slug.endsWith("/") ? slug : `${slug}.html`;
}

function aliasesOf({ frontmatter }: PageHeader): string[] {
  const written = frontmatter.aliases ?? frontmatter.alias;
  const aliases = typeof written === "string" ? written.split(",") : [written].flat();
  return aliases.flatMap((alias) => (typeof alias === "string" && alias.trim() ? [alias.trim()] : []));
}

/** As in Quartz, each alias and the permalink lead to the note. */
function redirectsTo(header: PageHeader, root: string): Redirect[] {
  const to = noteUrl(header.file.slice(root.length));
  const names = [...aliasesOf(header), textField(header, "permalink")];
  return names.flatMap((name) => (name ? [{ from: noteUrl(name), to }] : []));
}

function foldersFirst(entries: NavEntry[], home?: string): NavEntry[] {
  const rankOf = ({ page, children }: NavEntry): number => {
    if (home !== undefined && page === home) return 0;
    return children.length > 0 ? 1 : 2;
  };
  return entries
    .toSorted((left, right) => rankOf(left) - rankOf(right))
    .map((entry) => ({ ...entry, children: foldersFirst(entry.children) }));
}

/** The app shows each line end as a break, unless "Strict line breaks" is on. Quartz does not. */
function tunedDialect(folder: SiteFolder): string | Dialect {
  const usual = preset().dialects?.find(({ name }) => name === "obsidian");
  if (!usual || !folder.find(SETTINGS) || isQuartz(folder)) return "obsidian";
  const file = folder.spellingOf(`${folder.find(SETTINGS)}/app.json`);
  const isStrict = file !== undefined && /"strictLineBreaks"\s*:\s*true/i.test(folder.readText(file) ?? "");
  return { ...usual, markdown: { ...usual.markdown, hardBreaks: !isStrict } };
}
