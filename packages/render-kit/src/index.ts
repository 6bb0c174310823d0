export { type Change, type Diff, readDiff } from "./diff.ts";
export { filetreeItem } from "./filetree-item.ts";
export { guideFacts } from "./guide-facts.ts";
export { mathMlText } from "./math-text.ts";
export type { Script } from "./scripts.ts";
export { inSmallLetters } from "./scripts.ts";
export { clockTime, numberedSteps } from "./steps.ts";
export { MacroLimitError, TexMacros } from "./tex-macros.ts";
export { hasPatternMarks, markText } from "./text-marks.ts";
