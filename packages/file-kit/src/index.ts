export { type Encoded, encodeLike } from "./encode-like.ts";
export { holdingSignals, type StopRequest, uninterrupted } from "./hold-signals.ts";
export { isFolder } from "./is-folder.ts";
export { mustStayInPlace, overwrite } from "./overwrite.ts";
export { type Input, readInput } from "./read-input.ts";
export { replaceFile, writeSuccessor } from "./replace-file.ts";
