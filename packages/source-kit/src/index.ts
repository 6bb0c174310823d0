export { FileNames } from "./addresses/file-names.ts";
export { FRAGMENT_ROOT, placedFragment } from "./addresses/fragments.ts";
export { namedByContent } from "./addresses/named-by-content.ts";
export { nativeUrl } from "./addresses/native-urls.ts";
export {
  compareText,
  folderOf,
  isIndexPage,
  isInside,
  isPageFile,
  nameOf,
  PAGE_EXTENSIONS,
  stemOf,
  withLowerCaseExtension,
  withoutPageExtension,
} from "./addresses/paths.ts";
export { baseOfUrl, editUrlsOf, publicUrlOf, repoUrlOf } from "./addresses/public-addresses.ts";
export {
  GENERATED_FOLDER,
  hrefsFrom,
  isExternal,
  NOT_FOUND_URL,
  outputFileOf,
  runsCode,
  splitAddress,
} from "./addresses/urls.ts";
export { type NativeBlog, nativeBlogOf } from "./blog/blog-to-settings.ts";
export { applyBlogSettings } from "./blog/native-blogs.ts";
export { isoDateOf, termsOf } from "./blog/post-facts.ts";
export { type ApiOutline, type OutlinedOperation, readApiOutline } from "./data/api-outline.ts";
export { readDataFile, readTomlFile } from "./data/data-file.ts";
export { groupedBy } from "./data/grouped-by.ts";
export { headTagsWithoutBase } from "./data/head-tags.ts";
export { htmlText } from "./data/html-text.ts";
export {
  type Data,
  dataOf,
  listOf,
  numberOf,
  stringOf,
  stringsOf,
  withUsualKeys,
} from "./data/loose-data.ts";
export { Editions, editionsOf } from "./editions/editions.ts";
export { isIndexed, isInSitemap } from "./editions/listing.ts";
export { SitePrograms } from "./evaluation/site-programs.ts";
export { reportUnreadPlugins } from "./evaluation/unread-plugins.ts";
export { diskFileSystem } from "./file-systems/disk.ts";
export { errorCodeOf, isOutOfSpace, reasonOf, remedyFor } from "./file-systems/failure.ts";
export { MemoryFileSystem } from "./file-systems/memory.ts";
export { namesInFolder, readBytes, realPathOf, stampOf } from "./file-systems/queries.ts";
export { readError } from "./file-systems/read-error.ts";
export { repositoryOf, repositoryReader } from "./file-systems/repository.ts";
export { scratchPath } from "./file-systems/scratch.ts";
export { DerivedCache } from "./folder/derived-cache.ts";
export { folderWithin, openFolder, unreadable } from "./folder/folder-reader.ts";
export { DEFAULT_OUTPUT, isIgnored, MANIFEST } from "./folder/list-files.ts";
export { mountRef } from "./git/mount-ref.ts";
export { commitOf, diskPathOf } from "./git/mounted-commits.ts";
export { readFolderLayout } from "./layout/folder-layout.ts";
export { listedPatterns, listedRedirects, type Move } from "./layout/listed-redirects.ts";
export { mountsOf } from "./layout/mounts.ts";
export { readShortcodes } from "./layout/shortcodes.ts";
export {
  editUrlFrom,
  folderPathOf,
  folderUrlOf,
  isWithinReach,
  linkedFiles,
  programNamed,
  publicFiles,
} from "./layout/site-paths.ts";
export { firstPageOf } from "./navigation/entries.ts";
export { navigationAsMarked } from "./navigation/entry-marks.ts";
export {
  labelFromName,
  navigationFromTree,
  type TreePage,
  withoutNumberPrefixes,
} from "./navigation/from-tree.ts";
export { methodBadge } from "./navigation/method-badge.ts";
export {
  findNavigationFile,
  readNavigationFile,
  unreadNavigationFile,
} from "./navigation/navigation-file.ts";
export { type NavigationLine, readNavigationLines } from "./navigation/navigation-lines.ts";
export { type IndentedEntry, nestByIndent, nestByPath, numberChapters } from "./navigation/nesting.ts";
export { asText, linkBetween } from "./pages/generated-markdown.ts";
export { landingOf } from "./pages/landing.ts";
export { madeUpPage } from "./pages/made-up-page.ts";
export { bulletList, code, component, link, paragraph, text, titleHeading, words } from "./pages/nodes.ts";
export { headerOf, type PageHeader, readPageHeaders, textField } from "./pages/page-header.ts";
export { oftenShows, openingOf, sampleOf } from "./pages/page-openings.ts";
export { nativeFieldsOf, switchesOf, unlistedAmong } from "./pages/page-switches.ts";
export { plainText } from "./pages/plain-text.ts";
export { draftsAmong, navigationWithout, publishingOf } from "./pages/publishing.ts";
export { pagerLinkOf, updatedOf } from "./pages/switches.ts";
export { UNLISTED } from "./pages/unlisted.ts";
export { reportMissingPages, reportUnbuilt, someOf } from "./settings/configuration-notes.ts";
export { fittingSettings } from "./settings/fitting-settings.ts";
export { hasNativeLayout, OWN_CONFIGURATION, peekAtConfiguration } from "./settings/own-configuration.ts";
export { badConfiguration, readBase, readSettings } from "./settings/read-settings.ts";
export { reportAtKey, reportAtLine } from "./settings/report-at.ts";
export { stylesheetsAmong } from "./settings/stylesheets.ts";
export { colorFromStyles } from "./styles/brand-color.ts";
export { asAddress, hrefBetween, pathBetween } from "./writing/addresses.ts";

export { featureCards } from "./writing/feature-cards.ts";
export { asJavaScript, Verbatim } from "./writing/javascript.ts";
export { editionLabelOf, pagesIn } from "./writing/navigation.ts";

export { packageFile, refreshPage } from "./writing/project-files.ts";
