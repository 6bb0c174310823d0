import { clearTimeout, setTimeout } from "../promises.js";
import { stub, stubBehind } from "../stubs.js";
import { pack, unpack } from "../wire.js";
import { atob, Buffer, btoa, TextDecoder, TextEncoder } from "./bytes.js";
import { intl } from "./intl.js";
import { jsx } from "./jsx.js";
import { process } from "./process.js";
import { URL, URLSearchParams } from "./url.js";

const nothing = () => {};

Object.assign(globalThis, {
  __jsx: jsx,
  global: globalThis,
  process,
  console: new Proxy({}, { get: () => nothing }),
  Intl: intl,
  URL,
  URLSearchParams,
  Buffer,
  TextDecoder,
  TextEncoder,
  atob,
  btoa,
  setTimeout,
  clearTimeout,
  setImmediate: (action) => setTimeout(action),
  queueMicrotask: process.nextTick,
  structuredClone: (value) => unpack(pack(value)),
});

for (const name of [
  "fetch",
  "crypto",
  "performance",
  "setInterval",
  "clearInterval",
  "AbortController",
  "AbortSignal",
]) {
  globalThis[name] = stub({ module: name });
}

Error.captureStackTrace ??= nothing;

const { parse } = JSON;
JSON.parse = (text, reviver) => {
  try {
    return parse(text, reviver);
  } catch (error) {
    // What a command printed or a server answered is unknown, and no fault of the program's.
    const unknown = stubBehind(String(text));
    if (unknown) return unknown;
    throw error;
  }
};
