// What syntaxes, renderers and sources share. Each export has a doc comment, and docs/kit.md is the guide.

export { type AttributeList, readAttributes, readTrailingAttributes } from "./attributes/read-attributes.ts";
export { writeAttributes } from "./attributes/write-attributes.ts";
export { codeGroupOf } from "./components/code-group.ts";
export { TAB_COLORS } from "./components/content.ts";
export { readFiletree } from "./components/filetree.ts";
export { filetreeEntries } from "./components/filetree-entries.ts";
export { keysIn } from "./components/keys.ts";
export { propRepeated, reportAttributes } from "./components/lost-props.ts";
export { nearestKind } from "./components/nearest-kind.ts";
export { unknownTexts } from "./components/unknown-texts.ts";
export { unsafeUrl, urlPropsOf } from "./components/url-props.ts";
export { diagnose } from "./diagnostics/diagnostic.ts";
export { hasErrors, messageOf } from "./diagnostics/errors.ts";
export { nearest } from "./diagnostics/nearest.ts";
export { aliasFault } from "./front-matter/aliases.ts";
export { depthFault } from "./front-matter/depth.ts";
export { readFrontMatter } from "./front-matter/front-matter.ts";
export { readToml } from "./front-matter/toml.ts";
export { readYaml, writeYaml } from "./front-matter/yaml.ts";
export { decodeEntities } from "./parse/entities.ts";
export { partsOf } from "./parse/file-parts.ts";
export { COMMENT_DROPPED } from "./parse/private-comments.ts";
export { misspeltKeys } from "./plugin/slips.ts";
export { capitalised } from "./text/capitalised.ts";
export { codeSpanEnd } from "./text/code-spans.ts";
export { controlPicture, replaceControls } from "./text/control-characters.ts";
export { decode } from "./text/decode.ts";
export { escapeHtml, escapeRegExp } from "./text/escape.ts";
export { matchAt } from "./text/match-at.ts";
export { onOneLine } from "./text/on-one-line.ts";
export { hintForPasted } from "./text/pasted.ts";
export { folderOf, joinPath, relativePath } from "./text/paths.ts";
export { percentDecoded } from "./text/percent-decoded.ts";
export { prefixLines } from "./text/prefix-lines.ts";
export { withoutFences } from "./text/without-fences.ts";
export { rewriteAddresses } from "./tree/addresses.ts";
export { CALLOUT_NAMES, GITHUB_KINDS } from "./tree/callout-kinds.ts";
export { isGuide } from "./tree/guide.ts";
export { type HeadingView, headingWords } from "./tree/heading-words.ts";
export { githubAnchors, plainAnchors } from "./tree/headings.ts";
export {
  type HtmlToken,
  htmlTokens,
  isPlaceholderTag,
  RAW_TEXT_ELEMENTS,
  unpairedTags,
} from "./tree/html-tags.ts";
export { classesOf, isPrintable, propText } from "./tree/props.ts";
export { isRecord, scalarText } from "./tree/values.ts";
export { VOID_ELEMENTS } from "./tree/void-elements.ts";
export { wikilinkAnchor, wikilinkFile, wikilinkLabel, wikilinkUrl } from "./tree/wikilinks.ts";
