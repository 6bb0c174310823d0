import { doors } from "../doors.js";
import { process } from "../globals/process.js";
import { settle } from "../promises.js";
import { ask } from "../services.js";
import { isStub, isTable, partly, stub, stubBehind } from "../stubs.js";
import { attempt } from "../wire.js";
import { BUILT_IN, pathOf } from "./node.js";
import { PACKAGES } from "./packages.js";

const FORMATS = { json: "json5", jsonc: "json5", json5: "json5", yaml: "yaml", yml: "yaml", toml: "toml" };
const PROGRAM = /^[cm]?[jt]sx?$/;

const modules = new Map();
const standIns = new Map();

/** The exports of one of the repository's files. */
export function load(file) {
  const known = modules.get(file);
  if (known && "error" in known) throw known.error;
  if (known) return known.exports;
  const module = { exports: {}, filename: file, id: file };
  modules.set(file, module);
  try {
    run(file, module);
  } catch (error) {
    module.error = error;
    throw error;
  }
  return module.exports;
}

export function forget() {
  modules.clear();
}

function run(file, module) {
  const extension = file.slice(file.lastIndexOf(".") + 1).toLowerCase();
  const isTranslated = ask("translate", file);
  if (!isTranslated && Object.hasOwn(FORMATS, extension)) {
    module.exports = ask(FORMATS[extension], ask("readText", file));
  } else if (isTranslated || PROGRAM.test(extension)) {
    const dirname = ask("path.dirname", file);
    const require = createRequire(file);
    const resolve = (specifier) => ask("pathToFileURL", require.resolve(specifier));
    const env = { ...process.env, MODE: "production", PROD: true, DEV: false };
    const meta = { url: ask("pathToFileURL", file), filename: file, dirname, resolve, env };
    const importer = (specifier) => importFrom(file, specifier);
    const body = doors.compile(file).default(module, module.exports, file, dirname, importer, meta);
    settle(body.call(module.exports, require));
  } else {
    module.exports = stub({ module: ask("path.relative", ".", file) });
  }
}

/** A file that fails is a stub: most are plugins, without which the rest of a configuration still holds. */
function importFrom(file, written) {
  const unknown = stubBehind(written);
  if (unknown) return unknown;
  const specifier = String(written);
  const name = specifier.replace(/^node:/, "");
  const standIn = name === "module" ? () => ({ createRequire }) : (BUILT_IN.get(name) ?? PACKAGES.get(name));
  if (standIn && !ask("isGiven", name)) {
    if (!standIns.has(name)) standIns.set(name, partly(name, standIn()));
    return standIns.get(name);
  }
  const target = ask("resolve", specifier, file);
  if (!target) return stub({ module: specifier });
  return attempt(() => (specifier.endsWith("?raw") ? ask("readText", target) : load(target)), specifier);
}

function createRequire(from) {
  const file = pathOf(from).replace(/\/$/, "/index.js");
  const require = (specifier) => withDefaultFirst(importFrom(file, specifier));
  require.resolve = (specifier) => stubBehind(specifier) ?? ask("locate", specifier, file) ?? specifier;
  require.cache = {};
  return require;
}

export function defaultOf(exports) {
  return exports?.__esModule && !isStub(exports) && "default" in exports ? exports.default : exports;
}

/** Docusaurus lets `require` give a module's default export, and programs also ask that for `default`. */
function withDefaultFirst(exports) {
  const main = defaultOf(exports);
  if (main === exports || isStub(main)) return main;
  if (!isTable(main) && !Array.isArray(main) && typeof main !== "function") return exports;
  return new Proxy(main, {
    get: (target, key) => (Object.hasOwn(exports, key) ? exports[key] : target[key]),
  });
}
