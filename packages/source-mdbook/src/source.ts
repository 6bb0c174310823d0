import type { SiteFolder, SiteModel, SitePage, SiteSource } from "@marquetry/site-model";
import {
  colorFromStyles,
  isPageFile,
  labelFromName,
  NOT_FOUND_URL,
  navigationFromTree,
  readPageHeaders,
  stemOf,
} from "@marquetry/source-kit";
import { mdbookAnchors } from "./anchors.ts";
import { CONFIGURATION, readConfiguration } from "./configuration.ts";
import { tunedDialect } from "./dialect.ts";
import { printPageOf, stylesOf, withFolds, withSearchSwitch } from "./furniture.ts";
import { readSummary } from "./summary.ts";
import { reportUnread } from "./unread.ts";
import { chapterUrl, readRedirects } from "./urls.ts";

const SUMMARY = "SUMMARY.md";
const USUAL_ROOT = "src/";
const TITLE_HELPER = /(?<!\\)\{\{\s{0,9}#title\s([^}]{1,500})\}\}/;

export const mdbookSource: SiteSource = {
  name: "mdbook",
  detect: (folder) => folder.find(CONFIGURATION) !== undefined,
  resembles: (folder) => folder.spellingOf(USUAL_ROOT + SUMMARY) !== undefined,
  describe,
  anchors: mdbookAnchors(),
  tunedAnchors: mdbookAnchors,
  writer: async () => (await import("./writer/writer.ts")).mdbookWriter,
};

function describe(folder: SiteFolder): SiteModel {
  const configuration = readConfiguration(folder);
  reportUnread(folder, configuration);
  const { book, output } = configuration;
  const { html } = output;
  const root = book.src ?? (folder.list(USUAL_ROOT).some(isPageFile) ? USUAL_ROOT : "");
  const content = folder.list(root);
  const { pages, navigation } = readChapters(folder, root, content, !html["no-section-label"]);
  const print = printPageOf(configuration, root, pages);
  const toolStyles = stylesOf(folder, html);
  const notFound = root + (html["input-404"] ?? "404.md");
  if (content.includes(notFound) && !pages.some(({ file }) => file === notFound)) {
    pages.push({ file: notFound, url: NOT_FOUND_URL, title: "Page not found" });
  }
  return {
    label: "book for mdBook",
    settings: {
      title: book.title ?? labelFromName(folder.name),
      description: book.description,
      lang: book.language,
      dir: book["text-direction"],
      repo: html["git-repository-url"],
      edit_url: html["edit-url-template"] ?? false,
      favicon: ["svg", "png"].map((type) => `${html.theme}favicon.${type}`).find((file) => folder.has(file)),
      search: html.search.enable,
      header: print && [print.link],
      breadcrumbs: false,
      smart_punctuation: html["smart-punctuation"] !== false,
      ...colorFromStyles(folder, toolStyles),
    },
    toolStyles,
    ...(html["smart-punctuation"] === false && { anchorOptions: { smartPunctuation: false } }),
    dialect: tunedDialect(folder, configuration),
    pages: [
      ...pages.map((page) => withSearchSwitch(page, root, html.search)),
      ...(print ? [print.page] : []),
    ],
    files: content
      .filter((file) => !isPageFile(file))
      .map((file) => ({ file, url: `/${file.slice(root.length)}`, onlyIfLinked: root === "" })),
    navigation: withFolds(navigation, html.fold),
    redirects: readRedirects(folder, html.redirect),
    links: { lookups: ["file", "url", "extensionless"], root, rootPrefixes: [] },
  };
}

/** Only what the summary lists is a page. Without a summary that can be read, every Markdown file is. */
function readChapters(
  folder: SiteFolder,
  root: string,
  content: string[],
  numbered: boolean,
): Pick<SiteModel, "pages" | "navigation"> {
  const pageAt = (file: string, title: string): SitePage => ({
    file,
    url: chapterUrl(file.slice(root.length)),
    title,
  });
  const summary = folder.spellingOf(root + SUMMARY);
  const files = content.filter(isPageFile);
  const listed = summary && files.includes(summary) && readSummary(folder, summary, files, numbered);
  if (!listed) {
    const others = files.filter((file) => file !== summary);
    const pages = readPageHeaders(folder, others).map(({ file, heading }) =>
      pageAt(file, heading ?? labelFromName(stemOf(file))),
    );
    return { pages, navigation: navigationFromTree(pages, root) };
  }
  const { chapters, navigation } = listed;
  const pages = [...chapters].flatMap(([file, label]) => {
    const text = folder.readText(file, () => folder.readListed(file));
    return text === undefined ? [] : [pageAt(file, TITLE_HELPER.exec(text)?.[1]?.trim() || label)];
  });
  return { pages, navigation };
}
