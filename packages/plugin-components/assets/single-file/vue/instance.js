import { camelize, capitalize, splitProps } from "./attributes.js";
import { isRef, reactive, unref } from "./state.js";

/** What the theme's `enhanceApp` has set up. */
export const app = { components: {}, provides: {}, properties: {} };
/** The component whose code runs at the moment. */
export const running = { instance: undefined };

export function within(instance, action) {
  const outer = running.instance;
  running.instance = instance;
  try {
    return action();
  } finally {
    running.instance = outer;
  }
}

export function registered(name) {
  const own = running.instance?.type;
  const tables = [own?.components ?? {}, app.components, own?.__name ? { [own.__name]: own } : {}];
  const spellings = [
    name,
    camelize(name),
    capitalize(camelize(name)),
    name.replace(/\B[A-Z]/g, "-$&").toLowerCase(),
  ];
  for (const table of tables)
    for (const spelling of spellings) if (Object.hasOwn(table, spelling)) return table[spelling];
  return undefined;
}

/** Runs a component's script, in either of Vue's styles, and gives it a `render`. */
export async function setUp(type, given, slots, parent) {
  const { props, attrs } = splitProps(type.props, given);
  const provides = Object.create(parent?.provides ?? app.provides);
  const instance = { type, props, attrs, slots, parent, provides };
  const context = { attrs, slots, emit() {}, expose() {} };
  if (typeof type === "function")
    return Object.assign(instance, { render: () => type(type.props ? props : attrs, context) });

  const result = await within(instance, () => type.setup?.(props, context));
  if (typeof result === "function") return Object.assign(instance, { render: result });
  const state = reactive(result ?? {});
  const options = {};
  const own = { $props: props, $attrs: attrs, $slots: slots, $emit() {}, $style: moduleClasses };
  const tables = [state, options, props, own, app.properties];
  const self = new Proxy(options, {
    get: (_options, key) => unref(tables.find((table) => key in table)?.[key]),
  });
  within(instance, () => applyOptions(type, options, self));
  if (!type.render) throw new Error("It has no template");
  return Object.assign(instance, {
    render: () => type.render.call(self, self, [], props, state, self, self),
  });
}

/** The classes of a `<style module>` keep their names. */
export const moduleClasses = new Proxy({}, { get: (_table, name) => (name === "__v_isRef" ? false : name) });

function applyOptions(type, options, self) {
  for (const part of [type.extends ?? [], type.mixins ?? []].flat()) applyOptions(part, options, self);
  for (const [name, method] of Object.entries(type.methods ?? {})) options[name] = method.bind(self);
  for (const name of Array.isArray(type.inject) ? type.inject : []) options[name] = inject(name);
  for (const [name, source] of Object.entries(type.computed ?? {}))
    Object.defineProperty(options, name, { get: () => (source.get ?? source).call(self, self) });
  Object.assign(options, type.data?.call(self, self));
  type.created?.call(self);
}

export function provide(key, value) {
  if (running.instance) running.instance.provides[key] = value;
}

export function inject(key, fallback, isFactory) {
  const provides = running.instance?.parent?.provides ?? app.provides;
  if (key in provides) return provides[key];
  return isFactory && !isRef(fallback) ? fallback() : fallback;
}
