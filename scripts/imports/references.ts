const transpiler = new Bun.Transpiler({ loader: "ts", target: "bun" });

// The transpiler drops imports of types, but those tie packages together as much as any.
const IMPORT_STATEMENT = /^(?:import|export)\s[\w\s{},*$]*?\bfrom\s+"([^"]+)"/gm;

const RUNTIME_GLOBALS = ["Bun", "process", "Buffer"];
const MARK = "runtime_global_";
// `define` replaces true uses of a global only: not words in strings or comments, nor local names.
const globalMarker = new Bun.Transpiler({
  loader: "ts",
  define: Object.fromEntries(
    RUNTIME_GLOBALS.flatMap((name) => [
      [name, `${MARK}${name}`],
      [`globalThis.${name}`, `${MARK}${name}`],
    ]),
  ),
});

/** Every module that a source file names, in static, dynamic and type imports. */
export function importsOf(source: string): string[] {
  const statements = [...source.matchAll(IMPORT_STATEMENT)].flatMap(([, path]) => path ?? []);
  return [...new Set([...runtimeImportsOf(source), ...statements])];
}

/** Those among them that are loaded when the file runs. */
export function runtimeImportsOf(source: string): string[] {
  return transpiler.scanImports(withoutShebang(source)).map(({ path }) => path);
}

/** The globals of Bun and Node that a source file uses. */
export function runtimeGlobalsOf(source: string): string[] {
  const marked = globalMarker.transformSync(withoutShebang(source));
  return RUNTIME_GLOBALS.filter((name) => marked.includes(`${MARK}${name}`));
}

function withoutShebang(source: string): string {
  return source.replace(/^#!.*/, "");
}
