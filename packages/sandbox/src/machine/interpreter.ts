import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { posix } from "node:path";
import type * as QuickJS from "quickjs-emscripten-core";

// Required, so that they stay out of a bundle: all commands would load them, and one looks for its own files.
const require = createRequire(import.meta.url);
const { newQuickJSWASMModuleFromVariant, newVariant }: typeof QuickJS = require("quickjs-emscripten-core");
const variant: QuickJS.QuickJSSyncVariant = require("@jitl/quickjs-wasmfile-release-sync").default;

const GUEST = new URL("../../assets/guest/", import.meta.url);

let compiled: Promise<WebAssembly.Module> | undefined;

/** A QuickJS of its own in `memory`, so that sandboxes share nothing and each is collected as a whole. */
export async function startInterpreter(memory: WebAssembly.Memory): Promise<QuickJS.QuickJSContext> {
  compiled ??= WebAssembly.compile(readFileSync(require.resolve("@jitl/quickjs-wasmfile-release-sync/wasm")));
  const own = newVariant(variant, {
    wasmModule: await compiled,
    wasmMemory: memory,
  });
  return (await newQuickJSWASMModuleFromVariant(own)).newRuntime().newContext();
}

/** Runs `assets/guest/main.js`, and returns its exports. No module can be loaded in this way afterwards. */
export function loadGuest(context: QuickJS.QuickJSContext): QuickJS.QuickJSHandle {
  const read = (name: string): string => readFileSync(new URL(name, GUEST), "utf8");
  context.runtime.setModuleLoader(read, (from, name) => posix.join(posix.dirname(from), name));
  const guest = context.unwrapResult(context.evalCode(read("main.js"), "main.js", { type: "module" }));
  context.runtime.removeModuleLoader();
  return guest;
}
