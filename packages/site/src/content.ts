// An entry of its own, for commands that rewrite a folder's files.

export { folderContent } from "./content/folder-content.ts";
export { sourceNameOf } from "./content/source-name.ts";
export { withKeys } from "./content/with-keys.ts";
