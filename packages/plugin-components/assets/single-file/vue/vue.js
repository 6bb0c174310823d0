// Stands for the package `vue`, as far as one drawing with no browser needs it.
import { classText, styleText } from "../attributes.js";
import { moduleClasses, running } from "./instance.js";
import { toRef } from "./state.js";

export { camelize, capitalize, mergeProps } from "./attributes.js";
export { inject, provide } from "./instance.js";
export * from "./state.js";
export * from "./template.js";

const SAME = `markRaw toRaw readonly shallowReadonly shallowReactive normalizeProps guardReactiveProps withModifiers
  withKeys`;
const IDLE = `openBlock setBlockTracking resolveDirective toHandlers useCssVars nextTick onBeforeMount onMounted
  onBeforeUpdate onUpdated onBeforeUnmount onUnmounted onActivated onDeactivated onErrorCaptured onServerPrefetch
  onScopeDispose watchPostEffect`;
const WRAPPERS = "Transition KeepAlive Suspense Teleport";

const content = { inheritAttrs: false, render: (self) => self.$slots.default?.() };
for (const name of SAME.split(/\s+/)) exports[name] = (value) => value;
for (const name of IDLE.split(/\s+/)) exports[name] = () => undefined;
for (const name of WRAPPERS.split(" ")) exports[name] = content;

export const TransitionGroup = {
  props: ["tag", "name", "css", "appear", "moveClass"],
  render: (self) => (self.tag ? exports.h(self.tag, {}, self.$slots.default?.()) : self.$slots.default?.()),
};

export const normalizeClass = classText;
export const normalizeStyle = styleText;
export const defineComponent = (type, more) => (typeof type === "function" ? { ...more, setup: type } : type);
export const defineAsyncComponent = (source) => ({ __load: source.loader ?? source });
export const withMemo = (_values, draw) => draw();
export const getCurrentInstance = () => running.instance;
export const useSlots = () => running.instance.slots;
export const useAttrs = () => running.instance.attrs;
export const useModel = (props, name) => toRef(props, name);
export const useCssModule = () => moduleClasses;
export const useTemplateRef = () => toRef(null);
