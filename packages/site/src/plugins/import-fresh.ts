import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, extname, sep } from "node:path";
import { pathToFileURL } from "node:url";
import type { compileFunction } from "node:vm";
import { shareModulesWith } from "./shared-modules.ts";

const LOADERS = new Map<string, "js" | "jsx" | "ts" | "tsx">([
  [".js", "jsx"],
  [".mjs", "js"],
  [".cjs", "js"],
  [".jsx", "jsx"],
  [".ts", "ts"],
  [".mts", "ts"],
  [".cts", "ts"],
  [".tsx", "tsx"],
]);
const COMMONJS_NAMES = ["module", "exports", "require", "__filename", "__dirname"];

export const onBun = "Bun" in globalThis;

/**
 * Makes the next import of these files, and of the files that they import by a relative path, read them
 * again. Returns them all. Only Bun lets go of an ES module, so on Node the list is just the given files.
 */
export function forgetModules(entries: string[]): string[] {
  const files = new Set(entries);
  const { cache } = createRequire(import.meta.url);
  for (const file of files) {
    delete cache[file];
    if (onBun && !file.includes(`${sep}node_modules${sep}`)) {
      for (const imported of relativeImportsOf(file)) files.add(imported);
    }
  }
  return [...files];
}

/** All that a file exports. It may be CommonJS whatever its package says. */
export function importFile(file: string): Promise<unknown> {
  if (!onBun) return importOnNode(file);
  shareModulesWith(file);
  return import(file);
}

/** A module's default export if it has one, or else the module. */
export function defaultExportOf(module: unknown): unknown {
  return defaultOf(defaultOf(module));
}

/** Compiled ES modules keep their default export one level further down. */
function defaultOf(exported: unknown): unknown {
  return (exported as { default?: unknown } | undefined)?.default ?? exported;
}

async function importOnNode(file: string): Promise<unknown> {
  const run = asCommonJs(file);
  if (!run) return import(`${pathToFileURL(file).href}?loaded=${performance.now()}`);
  const module = { exports: {} };
  run.call(module.exports, module, module.exports, createRequire(file), file, dirname(file));
  return module.exports;
}

/** Undefined for an ES module, whose `import` and `export` cannot stand in a function. */
function asCommonJs(file: string): ReturnType<typeof compileFunction> | undefined {
  const vm = createRequire(import.meta.url)("node:vm") as typeof import("node:vm");
  try {
    return vm.compileFunction(readFileSync(file, "utf8"), COMMONJS_NAMES, { filename: file });
  } catch {
    return undefined;
  }
}

/** A file that cannot be scanned or found is passed over here, since importing it says why. */
function relativeImportsOf(file: string): string[] {
  const loader = LOADERS.get(extname(file));
  const imports = loader && attempt(() => new Bun.Transpiler({ loader }).scanImports(readFileSync(file)));
  return (imports ?? [])
    .filter(({ path }) => path.startsWith("."))
    .flatMap(({ path }) => attempt(() => Bun.resolveSync(path, dirname(file))) ?? []);
}

function attempt<Result>(run: () => Result): Result | undefined {
  try {
    return run();
  } catch {
    return undefined;
  }
}
