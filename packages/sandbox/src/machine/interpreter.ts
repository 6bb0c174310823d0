import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { posix } from "node:path";
import variant from "@jitl/quickjs-wasmfile-release-sync";
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
  type QuickJSSyncVariant,
} from "quickjs-emscripten-core";

const GUEST = new URL("../../assets/guest/", import.meta.url);

let compiled: Promise<WebAssembly.Module> | undefined;

/** A QuickJS of its own in `memory`, so that sandboxes share nothing and each is collected as a whole. */
export async function startInterpreter(memory: WebAssembly.Memory): Promise<QuickJSContext> {
  compiled ??= WebAssembly.compile(
    readFileSync(createRequire(import.meta.url).resolve("@jitl/quickjs-wasmfile-release-sync/wasm")),
  );
  const own = newVariant(variant as unknown as QuickJSSyncVariant, {
    wasmModule: await compiled,
    wasmMemory: memory,
  });
  return (await newQuickJSWASMModuleFromVariant(own)).newRuntime().newContext();
}

/** Runs `assets/guest/main.js`, and returns its exports. No module can be loaded in this way afterwards. */
export function loadGuest(context: QuickJSContext): ReturnType<QuickJSContext["getProp"]> {
  const read = (name: string): string => readFileSync(new URL(name, GUEST), "utf8");
  context.runtime.setModuleLoader(read, (from, name) => posix.join(posix.dirname(from), name));
  const guest = context.unwrapResult(context.evalCode(read("main.js"), "main.js", { type: "module" }));
  context.runtime.removeModuleLoader();
  return guest;
}
