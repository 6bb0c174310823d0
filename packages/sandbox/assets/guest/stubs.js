// A stub stands for whatever a package would give. It allows everything, does nothing, and knows its origin.

/** By their numbers. */
export const stubs = [];
/** The calls that were taken to return their argument, and may really change it. */
export const wrappers = [];
const origins = new WeakMap();

/** As text a stub is this mark. Its letters survive a slug or an address, and its ends survive being cut. */
const markOf = (id) => `\ufdd0mqunknown${id}x\ufdd1`;
const MARK = /mqunknown(\d+)x/i;
const PIECE_OF_MARK = /[\ufdd0\ufdd1]/;
const DEFINER = /(?:^|\.)define\w*(?:Config|Theme|Sidebar|Nav|Locale)\w*$/;
const WRAPPER = /(?:^|\.)with[A-Z]\w*$/;

export const isStub = (value) => origins.has(value);
export const originOf = (value) => origins.get(value);
export const isTable = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

/** The stub that a value is, or that its text was made from. */
export function stubBehind(value) {
  if (typeof value !== "string") return isStub(value) ? value : undefined;
  return stubs[MARK.exec(value)?.[1]] ?? (PIECE_OF_MARK.test(value) ? stub({}) : undefined);
}

/** `origin` has `module`, and may have `name`, `args`, `failure`, `stack` and `awaited`. */
export function stub(origin) {
  const id = stubs.length;
  const mark = markOf(id);
  const members = new Map();
  const member = (key) => {
    if (!members.has(key)) members.set(key, memberOf(origin, key));
    return members.get(key);
  };
  // A bound function can be called and constructed, and has no property that a proxy must be true to.
  const proxy = new Proxy(Object.bind(), {
    get(_target, key) {
      if (key === Symbol.toPrimitive || key === "toJSON") return () => mark;
      if (key === Symbol.iterator) return () => [proxy].values();
      if (typeof key === "symbol") return undefined;
      if (key === "then") return origin.awaited ? undefined : thenOf(origin);
      if (key === mark) return proxy;
      if (key === "call" || key === "apply" || key === "bind") return Function.prototype[key];
      return key === "__esModule" || member(key);
    },
    // Whatever lists or spreads a stub gets one unknown key.
    ownKeys: () => [mark],
    getOwnPropertyDescriptor: (_target, key) =>
      key === mark ? { value: proxy, enumerable: true, configurable: true } : undefined,
    set: () => true,
    apply: (_target, _this, args) => resultOf(origin, args),
    construct: (_target, args) => derived(origin, { args }),
  });
  origins.set(proxy, { ...origin, id, stack: origin.stack ?? new Error().stack });
  stubs.push(proxy);
  return proxy;
}

/** A failure keeps its own place. Anything else is placed where the program uses it. */
function derived({ module, name, failure, stack }, changes) {
  return stub({ module, name, failure, stack: failure && stack, ...changes });
}

function memberOf(origin, key) {
  const isDefault = key === "default" && !origin.name;
  return derived(origin, { name: isDefault ? "" : [origin.name, key].filter(Boolean).join(".") });
}

function thenOf(origin) {
  const value = derived(origin, { args: origin.args, awaited: true });
  return (...handlers) => Promise.resolve(value).then(...handlers);
}

function resultOf(origin, args) {
  const name = origin.name ?? "";
  if (DEFINER.test(name) && args.length === 1) return args[0];
  const result = derived(origin, { args });
  if (!WRAPPER.test(name) || !isTable(args[0])) return result;
  wrappers.push(derived(origin, { args: [] }));
  return args[0];
}

/** The configuration inside calls such as `wrap(config)`, when those are all that a file exports. */
export function unwrap(value) {
  const origin = originOf(value);
  if (!origin?.args) return value;
  const inner = unwrap(origin.args[0]);
  if (!isTable(inner)) return value;
  wrappers.push(derived(origin, { args: [], stack: origin.stack }));
  return inner;
}

/** A module of which we have only some members. The others are stubs. */
export function partly(module, members) {
  const rest = stub({ module });
  const whole = new Proxy(members, {
    get(target, key) {
      if (key in target || typeof key === "symbol") return target[key];
      if (key === "default") return whole;
      return key === "then" ? undefined : rest[key];
    },
  });
  return whole;
}
