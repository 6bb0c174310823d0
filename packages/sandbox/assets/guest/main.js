// This folder runs inside QuickJS, before the program and beside it. `enter` is the host's only way in.
import "./globals/install.js";
import { defaultOf, forget, load } from "./modules/loader.js";
import { settle } from "./promises.js";
import { isStub, unwrap, wrappers } from "./stubs.js";
import { functions, pack, unpack } from "./wire.js";

const tasks = {
  evaluate(file, args) {
    let value = settle(defaultOf(load(file)));
    if (typeof value === "function" && !isStub(value)) value = settle(value(...args));
    return { value: unwrap(value), wrappers: wrappers.splice(0) };
  },
  exportsOf(file) {
    const exports = load(file);
    return exports?.__esModule ? exports : { ...exports, default: exports };
  },
  forget,
  call(id, args) {
    const { action, owner } = functions[id];
    return settle(Reflect.apply(action, owner, args));
  },
};

export function enter(request) {
  const [task, args] = unpack(JSON.parse(request));
  return JSON.stringify(pack(tasks[task](...args)));
}
