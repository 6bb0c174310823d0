import type { NavEntry, SiteFolder, SiteModel, SitePage } from "@marquetry/site-model";
import {
  type Data,
  draftsAmong,
  folderUrlOf,
  linkedFiles,
  type PageHeader,
  reportUnbuilt,
  stemOf,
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

export function readPlugin(folder: SiteFolder, { root, options }: Instance, usualRoute: string) {
  const files = folder.list(root);
  const written = contentHeaders(folder, files, root, options);
  const drafts = draftsAmong(written);
  const headers = written.filter(({ file }) => !drafts.has(file));
  return { url: folderUrlOf(String(options.routeBasePath ?? usualRoute)), files, headers };
}

export const withoutIndex = (path: string): string =>
  withoutPageExtension(path).replace(/(?:^|\/)index$/, "");
export const isListed = ({ frontmatter }: PageHeader): boolean => frontmatter.unlisted !== true;
export const entryOf = ({ title, file }: SitePage): NavEntry => ({
  kind: "item",
  label: title,
  page: file,
  children: [],
});
