import grammars from "./grammars.cts";
import type { Engine } from "./prism-types.ts";

let engine: Engine | undefined;

/**
 * The grammars are refractor's copies, which unlike Prism's own are functions and need no global.
 * The engine is Prism's, because refractor's is slower to load and, bundled for a browser, needs a DOM.
 */
export function loadEngine(): Engine {
  if (engine) return engine;
  const core = loadQuietly();
  core.register = (grammar) => {
    if (!Object.hasOwn(core.languages, grammar.displayName)) grammar(core);
  };
  engine = core;
  return core;
}

/** Unless a global tells it not to, Prism colours the whole page and answers a worker's messages. */
function loadQuietly(): Engine {
  const globals = globalThis as { Prism?: unknown };
  const before = globals.Prism;
  globals.Prism = { manual: true, disableWorkerMessageHandler: true };
  try {
    return grammars.loadCore();
  } finally {
    if (before === undefined) delete globals.Prism;
    else globals.Prism = before;
  }
}
