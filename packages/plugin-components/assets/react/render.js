import { attributesOf } from "marquetry:attributes";
import { Component, drawing, isValidElement } from "react";

/** Whatever a package would give is a stub, and so is marked as text. */
const UNKNOWN = /[\ufdd0\ufdd1]|mqunknown\d+x/i;
export const isStub = (value) => typeof value === "function" && value.__esModule === true;

/** Runs all components below an element. `unknowns` is given what only a package could tell. */
export function render(root, unknowns) {
  function isKnown(value) {
    const isUnknown = isStub(value) || (typeof value === "string" && UNKNOWN.test(value));
    if (isUnknown) unknowns.push(value);
    return !isUnknown;
  }

  function elementsOf(value) {
    if (value == null || typeof value === "boolean" || !isKnown(value) || typeof value === "function")
      return [];
    if (typeof value !== "object") return [String(value)];
    if (isValidElement(value)) return fromElement(value);
    if (Symbol.iterator in value) return [...value].flatMap(elementsOf);
    throw new Error("It gives an object where text or an element must stand");
  }

  function fromElement({ type, props }) {
    if (type === "") return elementsOf(props.children);
    if (typeof type === "string") return [fromTag(type, props)];
    if (type == null) throw new Error("It uses a component that is not defined");
    if (!isKnown(type)) return elementsOf(props.children);
    if (type.slot !== undefined) return [{ slot: type.slot }];
    if (type.html !== undefined) return isKnown(type.html) ? [{ html: type.html }] : [];
    if (type.builtIn) return [fromBuiltIn(type.builtIn, props)];
    if (type.provides) return provided(type.provides, props);
    const all = { ...props };
    for (const [name, value] of Object.entries(type.defaultProps ?? {}))
      if (all[name] === undefined) all[name] = value;
    if (!(type.prototype instanceof Component)) return elementsOf(type(all));
    const instance = Object.assign(new type(all), { props: all });
    drawing.hasState ||= instance.state !== undefined;
    return elementsOf(instance.render());
  }

  function fromTag(tag, props) {
    const html = props.dangerouslySetInnerHTML?.__html;
    const children = html != null && isKnown(html) ? [{ html: String(html) }] : elementsOf(props.children);
    return { tag, props: attributesOf(props, isKnown), children };
  }

  function fromBuiltIn(builtIn, { children, ...given }) {
    const element = { builtIn, props: {}, parts: {}, children: elementsOf(children) };
    const known = (_name, value) => (isKnown(value) && !isValidElement(value) ? value : undefined);
    for (const [name, value] of Object.entries(given)) {
      if (isValidElement(value)) element.parts[name] = elementsOf(value);
      else element.props[name] = JSON.parse(JSON.stringify([value], known))[0] ?? undefined;
    }
    return element;
  }

  function provided(context, { value, children }) {
    const outer = context.value;
    context.value = value;
    try {
      return elementsOf(children);
    } finally {
      context.value = outer;
    }
  }

  return elementsOf(root);
}
