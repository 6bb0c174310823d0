export type { DirectiveApi, DirectiveDefinition, MarqueNode, RenderArguments } from "./api.ts";
export { MarqueDirectives } from "./directives.ts";
