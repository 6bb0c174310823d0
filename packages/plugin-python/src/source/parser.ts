import { fileURLToPath } from "node:url";
import { Language, Parser } from "web-tree-sitter";

let loading: Promise<Parser> | undefined;

async function load(): Promise<Parser> {
  await Parser.init();
  const grammar = fileURLToPath(import.meta.resolve("tree-sitter-python/tree-sitter-python.wasm"));
  return new Parser().setLanguage(await Language.load(grammar));
}

/** One parser for each thread. */
export function loadParser(): Promise<Parser> {
  loading ??= load();
  return loading;
}
