export { convertInPlace } from "./convert-in-place.ts";
export { convertPage, type PageResult } from "./convert-page.ts";
export { type CopyOptions, convertToFolder } from "./convert-to-folder.ts";
export type { Dialects } from "./pages/dialects.ts";
export { isUnread, readPage, type SourcePage } from "./pages/source-page.ts";
export type { ConvertResult, CopyResult, InPlaceResult } from "./results.ts";
