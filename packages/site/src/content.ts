// An entry of its own, for commands that rewrite a folder's files.

export { reasonOf, remedyFor } from "./folder/failure.ts";
export { isInside, isPageFile, PAGE_EXTENSIONS, realPathOf } from "./folder/paths.ts";
export { scratchPath } from "./folder/scratch.ts";
export { rewriteRawHtml } from "./links/raw-html.ts";
export { isExternal, splitAddress } from "./site/urls.ts";
export { type FolderContent, folderContent } from "./sources/folder-content.ts";
