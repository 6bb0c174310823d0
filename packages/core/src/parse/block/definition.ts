import type { Definition } from "../../tree/nodes.ts";
import { commonMarkBlocks, identifierOf } from "../engine.ts";
import type { BlockState } from "./block-state.ts";
import { runEngineRule } from "./interrupts.ts";

/** Nearly every definition: a label and an address on one line, with nothing to unescape and no title to come. */
const SIMPLE = /\[([^\s[\]\\][^\n[\]\\]{0,900})\]: *([!#-%*-;=?-[\]-~]+)\n(?![\s>]*["'(])/y;

export function readDefinition(state: BlockState, line: number): boolean {
  SIMPLE.lastIndex = state.blockStart;
  const simple = state.isTooIndented(line) ? null : SIMPLE.exec(state.src);
  if (simple) {
    state.line = line + 1;
    define(state, simple[1] as string, simple[2] as string, null);
    return true;
  }

  state.env.references = {};
  if (!runEngineRule(commonMarkBlocks.definition, state, line)) return false;
  for (const [label, { href, title }] of Object.entries(state.env.references))
    define(state, label, href, title || null);
  return true;
}

function define(state: BlockState, label: string, url: string, title: string | null): void {
  const node: Definition = { type: "definition", identifier: identifierOf(label), url, title };
  state.append(node, state.blockStart, state.endOf(state.line - 1));
  if (state.grammar.markdown.looseDefinitions || !state.page.definitions.has(node.identifier))
    state.page.definitions.set(node.identifier, node);
}
