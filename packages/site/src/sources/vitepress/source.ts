import { diagnose } from "@marquetry/core";
import { preset } from "@marquetry/preset";
import { folderOf, nameOf, stemOf } from "../../folder/paths.ts";
import type { SiteFolder } from "../../folder/site-folder.ts";
import { labelFromName, navigationFromTree } from "../../navigation/from-tree.ts";
import { type PageHeader, readPageHeaders, textField } from "../shared/page-header.ts";
import type { NavEntry, SiteDescription, SiteSource, SourceFile, SourcePage } from "../source.ts";
import { vitePressAnchors } from "./anchors.ts";
import { type Configuration, fieldsOf, findConfiguration, readConfiguration } from "./configuration.ts";
import { navigationOf } from "./navigation.ts";
import { pageUrl, rewriterOf } from "./urls.ts";

const NAME = "vitepress";
const PUBLIC = "public/";
const HOME_PAGE = /^---\r?\n(?=[\s\S]*?^layout: *["']?home\b)(?=[\s\S]*?^hero:\s+(?:name|text|tagline):)/my;

export const vitePressSource: SiteSource = {
  name: NAME,
  detect: (folder) => findConfiguration(folder) !== undefined,
  resembles,
  describe,
  anchors: vitePressAnchors,
};

/** VitePress needs no configuration, but its home page is like no other tool's. */
function resembles(folder: SiteFolder): boolean {
  if (!folder.has("index.md")) return false;
  return new TextDecoder().decode(folder.readNamed("index.md")).search(HOME_PAGE) === 0;
}

function describe(folder: SiteFolder): SiteDescription {
  const site = readConfiguration(folder);
  const { root } = site;
  const all = folder.list(root);
  const headers = readPageHeaders(folder, pageFilesAmong(all, site, folder));
  const rewrite = rewriterOf(site.rewrites);
  const { pattern } = fieldsOf(site.theme.editLink);
  const pages = headers.map((header): SourcePage => {
    const path = header.file.slice(root.length);
    const editUrl = typeof pattern === "string" ? pattern.replace(":path", () => encodeURI(path)) : undefined;
    return { file: header.file, url: pageUrl(rewrite(path)), title: titleOf(header, path), editUrl };
  });
  const home = headers[pages.findIndex(({ url }) => url === "/")];
  return {
    label: "VitePress site",
    settings: { title: (home && writtenTitle(home)) ?? labelFromName(folder.name), ...site.settings },
    dialect: dialectFor(root),
    pages,
    files: all.flatMap((file) => otherFile(file, root)),
    navigation: menuOf(site, pages, folder),
    redirects: [],
    links: { lookups: ["file", "extensionless", "url"], root, rootPrefixes: [] },
  };
}

function pageFilesAmong(files: string[], { root, excluded }: Configuration, folder: SiteFolder): string[] {
  const globs = [`${PUBLIC}**`, ...excluded].map((pattern) => new Bun.Glob(pattern.replace(/^\.\//, "")));
  return files.filter((file) => {
    const path = file.slice(root.length);
    if (!path.endsWith(".md") || globs.some((glob) => glob.match(path))) return false;
    if (!/\[\w+\]/.test(path)) return true;
    const message = "This is the pattern of pages that a program lists, so it is not built.";
    folder.diagnostics.push(
      diagnose({ id: "page-generated", message, hint: "Write each page as a file." }, file),
    );
    return false;
  });
}

/** `public/` is copied whole. Any other file is published only if a page uses it. */
function otherFile(file: string, root: string): SourceFile[] {
  const path = file.slice(root.length);
  if (path.startsWith(PUBLIC)) return [{ file, url: `/${path.slice(PUBLIC.length)}` }];
  return path.endsWith(".md") ? [] : [{ file, url: `/${path}`, onlyIfLinked: true }];
}

function writtenTitle(header: PageHeader): string | undefined {
  const { name } = Object(header.frontmatter.hero) as { name?: unknown };
  return textField(header, "title") ?? header.heading ?? (typeof name === "string" ? name : undefined);
}

function titleOf(header: PageHeader, path: string): string {
  const name = stemOf(path) === "index" ? nameOf(folderOf(path).slice(0, -1)) || "Home" : stemOf(path);
  return writtenTitle(header) ?? labelFromName(name);
}

function dialectFor(sourceRoot: string): SiteDescription["dialect"] {
  const dialect = sourceRoot === "" ? undefined : preset().dialects?.find(({ name }) => name === NAME);
  return dialect ? { ...dialect, syntaxes: { ...dialect.syntaxes, [NAME]: { sourceRoot } } } : NAME;
}

function menuOf(
  { theme, root, file = "" }: Configuration,
  pages: SourcePage[],
  folder: SiteFolder,
): NavEntry[] {
  const listed = navigationOf(theme, pages, (link) => {
    const message = `The menu links to \`${link}\`, which is not a page of the site.`;
    folder.diagnostics.push(
      diagnose({ id: "nav-page-missing", message, hint: "Mend the link, or remove it." }, file),
    );
  });
  return listed.length > 0 ? listed : navigationFromTree(pages, root);
}
