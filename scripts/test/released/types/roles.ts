// A type that is in neither list is one that users both write and read, such as a node. It may gain only optional keys.

/** Users get these from us and never make one, so they may gain any member. */
const RECEIVED = `
  Assets BodyText BuildProgress BuildResult Client Deck DevServer DirectiveApi Guide MarqueDirectives Marquetry
  Project Registry RenderArguments RenderResult Report SavedProject Slide`;

/** Users write these for us, or choose from them, so they may come to accept more. */
const WRITTEN = `
  AnchorRule Block BlockRule Body CalloutKind Closer ColorDepth ComponentDefinition ComponentRequest DelimiterRule
  Difficulty DirectiveDefinition Drawings ErrorCode GuideUpload Highlighter Inline InlineMatch InlineRule LintRule
  NavItem Node Opening PageLink PageView Parent Plugin Reader Renderer RenderTargets RuleReport ShortcodeTemplate
  StandaloneView Syntax Transform Writer`;

export function roleOf(name) {
  if (WRITTEN.split(/\s+/).includes(name) || /(Options|Style)$/.test(name)) return "written";
  if (RECEIVED.split(/\s+/).includes(name) || /(Context|Error)$/.test(name)) return "received";
  return "both";
}
