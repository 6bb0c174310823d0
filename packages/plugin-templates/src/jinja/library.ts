import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type * as MiniJinja from "minijinja-js";

export const MOST_MEGABYTES = 128;

const PAGES_PER_MEGABYTE = 16;
const HEADER_LENGTH = 8;
const MEMORY_SECTION = 5;
const require = createRequire(import.meta.url);

type Library = typeof MiniJinja & { initSync(options: { module: WebAssembly.Module }): unknown };

let compiled: WebAssembly.Module | undefined;
let library: Library | undefined;

/** MiniJinja, with a memory that cannot grow past the limit. It is loaded at first use: most sites have no Jinja. */
export function jinjaLibrary(): typeof MiniJinja {
  if (library) return library;
  // Only the build for the web lets its caller give it the module.
  const script = require.resolve("minijinja-js/dist/web/minijinja_js.js");
  compiled ??= new WebAssembly.Module(withMemoryLimit(readFileSync(script.replace(/\.js$/, "_bg.wasm"))));
  delete require.cache[script];
  library = require(script) as Library;
  library.initSync({ module: compiled });
  return library;
}

/** A library that was stopped halfway keeps what it had taken, so the next page gets a new one. */
export function discardLibrary(): void {
  library = undefined;
}

/** The module declares its one memory without a maximum. This writes one into that section. */
function withMemoryLimit(binary: Uint8Array): Uint8Array<ArrayBuffer> {
  for (let at = HEADER_LENGTH; at < binary.length; ) {
    const size = readNumber(binary, at + 1);
    const end = size.end + size.value;
    if (binary[at] === MEMORY_SECTION) {
      const least = readNumber(binary, size.end + 2).value;
      const [count, hasMaximum] = [1, 1];
      const body = [count, hasMaximum, ...bytesOf(least), ...bytesOf(MOST_MEGABYTES * PAGES_PER_MEGABYTE)];
      const section = Uint8Array.of(MEMORY_SECTION, body.length, ...body);
      return Buffer.concat([binary.subarray(0, at), section, binary.subarray(end)]);
    }
    at = end;
  }
  throw new Error("MiniJinja's module declares no memory");
}

/** WebAssembly writes a number seven bits to a byte, the lowest first. */
function readNumber(binary: Uint8Array, start: number): { value: number; end: number } {
  const byte = binary[start] ?? 0;
  if (byte < 128) return { value: byte, end: start + 1 };
  const rest = readNumber(binary, start + 1);
  return { value: byte - 128 + rest.value * 128, end: rest.end };
}

function bytesOf(value: number): number[] {
  return value < 128 ? [value] : [(value % 128) + 128, ...bytesOf(value >> 7)];
}
