// What a compiled template calls. It makes virtual nodes, which `draw.js` turns into elements.
import { known } from "../unknown.js";
import { declaredProps } from "./attributes.js";
import { registered, running, within } from "./instance.js";
import { unref } from "./state.js";

export const Fragment = Symbol("Fragment");

export function createVNode(type, props, children) {
  return { __v_isVNode: true, type, props: props ?? {}, children, owner: running.instance };
}

export function h(type, second, ...rest) {
  const hasProps = typeof second === "object" && !Array.isArray(second) && !second?.__v_isVNode;
  const children = hasProps || second === undefined ? rest : [second, ...rest];
  return createVNode(type, hasProps ? second : {}, children.length > 1 ? children : children[0]);
}

export const createTextVNode = (text = " ") => createVNode(Fragment, {}, text);
export const createCommentVNode = () => null;
export const resolveComponent = (name) => registered(name) ?? name;
export const resolveDynamicComponent = (type) => (typeof type === "string" ? resolveComponent(type) : type);

export function toDisplayString(given) {
  const value = unref(given);
  if (value === null || value === undefined) return "";
  const isData = Array.isArray(value) || value.toString === Object.prototype.toString;
  return isData ? JSON.stringify(value, (_key, member) => unref(member), 2) : String(value);
}

export function renderList(source, draw) {
  if (typeof known(source) === "number") return Array.from({ length: source }, (_, at) => draw(at + 1, at));
  if (source?.[Symbol.iterator]) return Array.from(source, (item, at) => draw(item, at));
  return Object.entries(source ?? {}).map(([key, item], at) => draw(item, key, at));
}

/** A slot's content belongs to the component that wrote it. */
export function withCtx(slot) {
  const { instance } = running;
  return (...args) => within(instance, () => slot(...args));
}

const shows = (node) => (node?.type === Fragment ? [node.children].flat().some(shows) : Boolean(node));

export function renderSlot(slots, name, props, fallback) {
  const content = [slots[name]?.(props ?? {})].flat();
  return createVNode(Fragment, {}, content.some(shows) ? content : fallback?.());
}

export function createSlots(slots, conditional) {
  for (const slot of conditional.flat()) if (slot) slots[slot.name] = slot.fn;
  return slots;
}

export const vShow = (props, shown) => (shown ? {} : { style: [props.style, "display:none"] });
export const vModelText = (_props, value) => ({ value });
export const vModelRadio = (props, value) => ({ checked: props.value === value });
export const vModelCheckbox = (props, value) => ({
  checked: Array.isArray(value) ? value.includes(props.value) : Boolean(value),
});
const DIRECTIVES = new Set([vShow, vModelText, vModelRadio, vModelCheckbox]);

export function withDirectives(node, directives) {
  for (const [directive, value] of directives)
    if (DIRECTIVES.has(directive)) node.props = { ...node.props, ...directive(node.props, value) };
  return node;
}

export function mergeDefaults(declared, defaults) {
  const rules = declaredProps(declared);
  for (const [name, value] of Object.entries(defaults)) rules[name] = { ...rules[name], default: value };
  return rules;
}

export const mergeModels = (left, right) => ({ ...declaredProps(left), ...declaredProps(right) });

export function withAsyncContext(action) {
  const { instance } = running;
  return [action(), () => Object.assign(running, { instance })];
}

export {
  createVNode as createBlock,
  createVNode as createElementBlock,
  createVNode as createElementVNode,
  vModelText as vModelDynamic,
};
