// For Marquetry's own commands that rewrite a folder's files. Any release may change it.

export { withKeys } from "../config/with-keys.ts";
export { reasonOf, remedyFor } from "../folder/failure.ts";
export { isInside, PAGE_EXTENSIONS, realPathOf } from "../folder/paths.ts";
export { readError } from "../folder/read-bytes.ts";
export { scratchPath } from "../folder/scratch.ts";
export { rewriteRawHtml } from "../links/raw-html.ts";
export { isExternal, splitAddress } from "../site/urls.ts";
export { folderContent } from "../sources/folder-content.ts";
export { sourceNameOf } from "../sources/source-name.ts";
