import type { NavEntry, SiteFolder, SiteModel, SitePage } from "@marquetry/site-model";
import {
  compareText,
  type Data,
  draftsAmong,
  folderUrlOf,
  linkedFiles,
  madeUpPage,
  type PageHeader,
  reportUnbuilt,
  stemOf,
  stringOf,
  textField,
  withoutPageExtension,
} from "@marquetry/source-kit";
import type { Instance } from "./configuration.ts";
import { contentHeaders, pageOf, readDocs } from "./docs.ts";
import { Sidebars } from "./sidebars.ts";
import type { SidebarsFile } from "./sidebars-file.ts";
import type { DocSet } from "./versions.ts";

/** What one of a site's plugins publishes. */
export type Content = Pick<SiteModel, "pages" | "files" | "navigation">;

const DATED = /^(.*)(\d{4}[-/]\d{1,2}[-/]\d{1,2})[-/]?(.*)$/;
const REACT_PAGE = /^(?!(?:.*\/)?_).*(?<!\.test)\.[jt]sx?$/;

export function docsContent(
  folder: SiteFolder,
  set: DocSet,
  navbar: Data[],
  written?: SidebarsFile,
): Content {
  const files = folder.list(set.root);
  const docs = readDocs(folder, files, set);
  const sidebars = new Sidebars(folder, set, docs);
  const navigation = sidebars.navigation(navbar, written);
  return {
    pages: [...docs.filter(({ draft }) => !draft).map(({ page }) => page), ...sidebars.indexes],
    files: linkedFiles(files, set.root, set.url),
    navigation,
  };
}

/** Posts, newest first, under a page that lists them. */
export function blogContent(folder: SiteFolder, { root, options }: Instance): Content {
  const { url, files, headers } = readPlugin(folder, { root, options }, "blog");
  const posts = headers.map((header) => {
    const path = withoutIndex(header.file.slice(root.length));
    const [, before, date, name = path] = DATED.exec(path) ?? [];
    const slug = textField(header, "slug") ?? (date ? `${date.replaceAll("-", "/")}/${before}${name}` : path);
    const day = (textField(header, "date") ?? date ?? "").replace(/\d+/g, (digits) =>
      digits.padStart(2, "0"),
    );
    return { header, day: day.replaceAll("/", "-"), page: pageOf(header, folderUrlOf(url, slug), name) };
  });
  if (posts.length === 0) return { pages: [], files: [], navigation: [] };
  posts.sort((left, right) => compareText(right.day, left.day));
  const index = madeUpPage({ file: `${root}_index.md`, url, title: stringOf(options.blogTitle) ?? "Blog" });
  const listed = posts.filter(({ header }) => isListed(header)).map(({ page }) => entryOf(page));
  return {
    pages: [...posts.map(({ page }) => page), index],
    files: linkedFiles(files, root, url),
    navigation: [{ ...entryOf(index), children: listed }],
  };
}

export function standaloneContent(folder: SiteFolder, { root, options }: Instance): Content {
  const { url, files, headers } = readPlugin(folder, { root, options }, "");
  reportUnbuilt(
    folder,
    files.filter((file) => REACT_PAGE.test(file)),
    "Pages written in React",
  );
  const pages = headers.map((header) => {
    const slug = textField(header, "slug") ?? withoutIndex(header.file.slice(root.length));
    return { header, page: pageOf(header, folderUrlOf(url, slug), stemOf(header.file)) };
  });
  return {
    pages: pages.map(({ page }) => page),
    files: linkedFiles(files, root, url),
    navigation: pages
      .filter(({ header, page }) => isListed(header) && page.url !== "/")
      .map(({ page }) => entryOf(page)),
  };
}

function readPlugin(folder: SiteFolder, { root, options }: Instance, usualRoute: string) {
  const files = folder.list(root);
  const written = contentHeaders(folder, files, root, options);
  const drafts = draftsAmong(written);
  const headers = written.filter(({ file }) => !drafts.has(file));
  return { url: folderUrlOf(String(options.routeBasePath ?? usualRoute)), files, headers };
}

const withoutIndex = (path: string): string => withoutPageExtension(path).replace(/(?:^|\/)index$/, "");
const isListed = ({ frontmatter }: PageHeader): boolean => frontmatter.unlisted !== true;
const entryOf = ({ title, file }: SitePage): NavEntry => ({
  kind: "item",
  label: title,
  page: file,
  children: [],
});
