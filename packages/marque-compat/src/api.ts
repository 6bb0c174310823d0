// What a file in `directives/` sees. The names are Marque's.

/** What the function that a directive file exports is called with. */
export interface DirectiveApi {
  defineDirective(name: string, definition: DirectiveDefinition): void;
}

export interface DirectiveDefinition {
  type: "block" | "inline";
  /** Returns HTML, which is inserted as it is. */
  render(args: RenderArguments): string;
  validate?(node: DirectiveNode, state: ValidationState, helpers: ValidationHelpers): void;
  style?: Asset;
  script?: Asset;
}

export type Asset = string | ((directive: { name: string; type: "block" | "inline" }) => string);

/** Counted from 1, and from the first line after the front matter. */
export interface Location {
  start_line: number;
  start_col: number;
  end_line: number;
  end_col: number;
}

export interface DirectiveNode {
  type: "directive";
  tag: string;
  inline: boolean;
  mods: string[];
  name: string | null;
  children: MarqueNode[];
  loc?: Location;
}

export type MarqueNode =
  | DirectiveNode
  | { type: "root"; children: MarqueNode[] }
  | { type: "markdown"; content: string; loc?: Location }
  | { type: "hr"; loc?: Location };

export interface RenderOptions {
  resolveHref(href: string): string;
  _mqSourceLines: string[];
  /** Shared by siblings, which may change it. */
  _stepCounter: number;
  /** Where the counter of a call to `renderNodes` starts. */
  _mqStepScopeStart?: number;
  [key: string]: unknown;
}

export interface RenderArguments {
  tag: string;
  mods: string[];
  name: string | null;
  /** The body, as HTML. */
  children: string;
  nodes: MarqueNode[];
  node: DirectiveNode;
  opts: RenderOptions;
  ctx: {
    renderNodes(nodes: MarqueNode[], opts?: Partial<RenderOptions>): string;
    renderMarkdown(text: string, opts?: Partial<RenderOptions>): string;
    escapeAttr(value: unknown): string;
    escapeHtml(value: unknown): string;
    siblings: MarqueNode[];
    index: number;
    parentNode: MarqueNode | null;
  };
}

export interface MarqueDiagnostic {
  level?: string;
  message: string;
  code?: string;
  suggestions?: { message: string; replacement?: string }[];
  spans?: Partial<Location>[];
}

interface ValidationState {
  diagnostics: MarqueDiagnostic[];
  file: string | undefined;
  lineOffset: number;
  _parentTag: string | null;
}

export interface ValidationHelpers {
  createDiagnostic(diagnostic: MarqueDiagnostic): MarqueDiagnostic;
  DiagnosticLevel: Record<"ERROR" | "WARNING" | "NOTE", string>;
}
