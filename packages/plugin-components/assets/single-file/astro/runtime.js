// What a compiled `.astro` file calls. It makes React's elements, which `assets/react` then draws.
import { settle } from "sandbox:promises";
import { createElement, drawing, isValidElement } from "react";
import { classText, styleText } from "../attributes.js";
import { globalsOf } from "./globals.js";

const DIRECTIVE = /^(?:(?:client|server|transition|is|define):|on[a-z]+$)/;
/** `Astro.slots.render` gives text, in which this stands for the slot until `set:html` is given it. */
const RENDERED = /\ue004(\d+)\ue005/;
const rendered = [];

export const Fragment = (props) => contentOf(props) ?? props.children;

/** Astro waits for a promise wherever content may stand. */
function settled(content) {
  const value = settle(content);
  return Array.isArray(value) ? value.flatMap(settled) : value;
}

function contentOf(props) {
  if (props["set:text"] !== undefined) return String(props["set:text"] ?? "");
  const html = settle(props["set:html"]);
  if (html === undefined || html === null) return undefined;
  const pieces = [html].flat().join("").split(RENDERED);
  return pieces.map((piece, at) =>
    at % 2 === 1 ? rendered[piece] : piece && createElement({ html: piece }),
  );
}

/** An element with Astro's directives worked out. `scope` is the class of the component that writes it. */
export function element(type, given, children, { scope, variables } = {}) {
  const { "class:list": list, "set:html": _html, "set:text": _text, ...props } = given;
  const content = settled(contentOf(given) ?? children);
  if (list) props.class = classText([props.class, list]);
  if (typeof type !== "string" || type === "") {
    if (scope && type?.takesScope) props.class = classText([props.class, scope]);
    // As in Astro, a component can pass its parent's scope on with its `class`.
    else if (scope && props.class && !type?.builtIn) props.class = classText([props.class, scope]);
    // React would keep `key` for itself.
    return { ...createElement(type), props: { ...props, children: content } };
  }
  for (const name of Object.keys(props)) if (DIRECTIVE.test(name)) delete props[name];
  const { className, class: names, style, ...others } = props;
  const styled = { class: classText([names, className, scope]), style: styleText([style, variables]) };
  return createElement(type, { ...others, ...styled }, content);
}

function slotsOf(children) {
  const slots = new Map();
  for (const child of [children].flat(Infinity)) {
    if (child === null || child === undefined || typeof child === "boolean") continue;
    const { slot = "default", ...props } = isValidElement(child) ? child.props : {};
    slots.set(slot, [...(slots.get(slot) ?? []), isValidElement(child) ? { ...child, props } : child]);
  }
  for (const [name, content] of slots)
    if (content.every((child) => typeof child === "string" && child.trim() === "")) slots.delete(name);
  return slots;
}

export function component(scope, run) {
  return ({ children, ...props }) => {
    const slots = slotsOf(children);
    const own = { scope, variables: {} };
    const Astro = {
      ...globalsOf(drawing.page),
      props,
      self: component(scope, run),
      slots: {
        has: (name) => slots.has(name),
        render: async (name) =>
          slots.has(name) ? `\ue004${rendered.push(slots.get(name)) - 1}\ue005` : undefined,
      },
    };
    function h(type, attributes, content) {
      if (type === "slot")
        return createElement(
          "",
          { slot: attributes.slot },
          slots.get(attributes.name ?? "default") ?? content,
        );
      return element(type, attributes, content, own);
    }
    h.define = (variables) => {
      for (const [name, value] of Object.entries(variables)) own.variables[`--${name}`] = value;
    };
    return settled(run(Astro, h, Fragment));
  };
}

/** Lets the tags of an MDX page have Astro's directives too. A page spells them with `__` for the colon. */
export function installInPages() {
  globalThis.__jsx = {
    Fragment: "",
    createElement(type, attributes, ...children) {
      const entries = Object.entries(attributes ?? {});
      if (!entries.some(([name]) => name.includes("__"))) return createElement(type, attributes, ...children);
      return element(
        type,
        Object.fromEntries(entries.map(([name, value]) => [name.replace("__", ":"), value])),
        children,
      );
    },
  };
  globalThis.Fragment = Fragment;
}
