export { prop } from "./components/prop-types.ts";
export { type Diagnostic, MarquetryError, type Problem, type Severity } from "./diagnostics/diagnostic.ts";
export { LIMITS } from "./limits.ts";
export { createMarquetry, type Marquetry } from "./marquetry.ts";
export type * from "./plugin/component.ts";
export {
  type Dialect,
  FORGIVING_GFM,
  GFM,
  type MarkdownOptions,
  type SyntaxOptions,
} from "./plugin/dialect.ts";
export type { ParseOptions } from "./plugin/parse-options.ts";
export type * from "./plugin/plugin.ts";
export type * from "./plugin/rule.ts";
export type * from "./plugin/syntax.ts";
export type * from "./plugin/writer.ts";
export type { Registry } from "./registry.ts";
export { CALLOUT_KINDS, type CalloutKind } from "./tree/callout-kinds.ts";
export type * from "./tree/document.ts";
export { type AnchorRule, assignHeadingIds } from "./tree/headings.ts";
export type * from "./tree/nodes.ts";
export { type OutlineEntry, outlineOf } from "./tree/outline.ts";
export { bodyOf, isComponent, meaningOf, textOf, titleOf, walk } from "./tree/walk.ts";
