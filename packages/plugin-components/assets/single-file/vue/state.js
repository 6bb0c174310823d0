// Vue's reactivity for one drawing: each value is what it is at first, and nothing watches it.

export const isRef = (value) => value?.__v_isRef === true;
export const unref = (value) => (isRef(value) ? value.value : value);
export const ref = (value) => (isRef(value) ? value : { __v_isRef: true, value });
export const toValue = (source) => (typeof source === "function" ? source() : unref(source));

export function computed(source) {
  const get = typeof source === "function" ? source : source.get;
  return {
    __v_isRef: true,
    get value() {
      return get();
    },
    set value(value) {
      source.set?.(value);
    },
  };
}

export function toRef(source, key, fallback) {
  if (key !== undefined) return computed(() => unref(source[key]) ?? fallback);
  return typeof source === "function" ? computed(source) : ref(source);
}

export const toRefs = (table) =>
  Object.fromEntries(Object.keys(table).map((key) => [key, toRef(table, key)]));

/** A table whose refs read as their values. */
export function reactive(table) {
  if (Object.getPrototypeOf(table ?? 0) !== Object.prototype) return table;
  return new Proxy(table, {
    get: (target, key) => unref(target[key]),
    set: (target, key, value) =>
      isRef(target[key]) ? Reflect.set(target[key], "value", value) : Reflect.set(target, key, value),
  });
}

/** An effect often belongs to the browser, and the first drawing does without it. */
export function watchEffect(effect) {
  try {
    effect(() => {})?.catch?.(() => {});
  } catch (error) {
    if (error instanceof InternalError) throw error;
  }
  return () => {};
}

export function watch(source, callback, options) {
  const now = () => (Array.isArray(source) ? source.map(toValue) : toValue(source));
  return options?.immediate ? watchEffect((stop) => callback(now(), undefined, stop)) : () => {};
}

export { reactive as proxyRefs, ref as shallowRef };
