export { type Change, type Diff, readDiff } from "./code/diff.ts";
export { markText } from "./code/text-marks.ts";
export { CALLOUT_KINDS, CALLOUT_NAMES, type CalloutKind } from "./components/callout-kinds.ts";
export { codeGroupOf } from "./components/code-group.ts";
export { TAB_COLORS } from "./components/content.ts";
export { readFiletree } from "./components/filetree.ts";
export { type FiletreeEntry, filetreeEntries } from "./components/filetree-entries.ts";
export { filetreeItem } from "./components/filetree-item.ts";
export { nearestKind } from "./components/nearest-kind.ts";
export { prop } from "./components/prop-types.ts";
export { clockTime, numberedSteps } from "./components/steps.ts";
export { unknownTexts } from "./components/unknown-texts.ts";
export {
  type Diagnostic,
  diagnose,
  MarquetryError,
  type Problem,
  type Severity,
} from "./diagnostics/diagnostic.ts";
export { nearest } from "./diagnostics/nearest.ts";
export { aliasFault } from "./front-matter/aliases.ts";
export { depthFault } from "./front-matter/depth.ts";
export { readFrontMatter } from "./front-matter/front-matter.ts";
export type { Settings } from "./front-matter/settings.ts";
export { readToml } from "./front-matter/toml.ts";
export { readYaml, writeYaml } from "./front-matter/yaml.ts";
export { LIMITS } from "./limits.ts";
export { createMarquetry, type Marquetry } from "./marquetry.ts";
export type { ParseOptions } from "./parse/options.ts";
export type * from "./plugin/component.ts";
export { type Dialect, GFM, type MarkdownOptions, type SyntaxOptions } from "./plugin/dialect.ts";
export type * from "./plugin/plugin.ts";
export type { Registry } from "./plugin/registry.ts";
export type * from "./plugin/rule.ts";
export type * from "./plugin/syntax.ts";
export type * from "./plugin/writer.ts";
export { type AttributeList, readAttributes, readTrailingAttributes } from "./text/attributes.ts";
export { codeSpanEnd } from "./text/code-spans.ts";
export { decode } from "./text/decode.ts";
export { decodeEntities } from "./text/entities.ts";
export { partsOf } from "./text/file-parts.ts";
export { hintForPasted } from "./text/pasted.ts";
export { folderOf, joinPath, relativePath } from "./text/paths.ts";
export { prefixLines } from "./text/prefix-lines.ts";
export { pathFromFile } from "./text/root-paths.ts";
export { writeAttributes } from "./text/write-attributes.ts";
export type * from "./tree/document.ts";
export { guideFacts, isGuide } from "./tree/guide.ts";
export {
  type AnchorRule,
  assignHeadingIds,
  githubAnchors,
  type OutlineEntry,
  outlineOf,
} from "./tree/headings.ts";
export type * from "./tree/nodes.ts";
export { bodyOf, isComponent, meaningOf, textOf, titleOf, walk } from "./tree/walk.ts";
export { wikilinkAnchor, wikilinkFile, wikilinkLabel, wikilinkUrl } from "./tree/wikilinks.ts";
