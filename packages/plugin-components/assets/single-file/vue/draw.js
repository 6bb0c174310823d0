// Turns virtual nodes into elements, as `src/vue/page-elements.ts` describes them.
import { classText, styleText } from "../attributes.js";
import { isUnknown, known } from "../unknown.js";
import { mergeProps } from "./attributes.js";
import { setUp, within } from "./instance.js";
import { Fragment, toDisplayString } from "./template.js";

const NOT_ATTRIBUTES = /^(?:on[A-Z].*|key|ref|ref_for|ref_key|innerHTML|textContent)$/;
const SPELLS_FALSE = /^(?:aria-|data-|draggable$|contenteditable$|spellcheck$)/;
const BADGES = { tip: "ok", warning: "warn", danger: "danger" };
const BUILT_IN = /^(?:VP)?Badge$/;

/** `around` has the `parent` component, the `scopes` that a root inherits, and the page's `styled` files. */
export async function draw(node, around) {
  if (Array.isArray(node)) {
    const elements = [];
    for (const member of node) elements.push(...(await draw(member, around)));
    return elements;
  }
  if (node === null || node === undefined || typeof node === "boolean") return [];
  if (!node.__v_isVNode || isUnknown(node)) return [known(String(node))];
  const { type, props, children } = node;
  if (type === Fragment) return draw(children, around);
  if (type === "mq-value") return drawValue(props);
  if (type === "mq-slot") return [{ slot: props.index }];
  if (type === "mq-node") return [{ node: props.index, children: await draw(children, around) }];
  if (type === "mq-built-in")
    return [{ builtIn: props.name, props: props.props, children: await draw(children, around) }];
  if (typeof type === "string" && !/^[A-Z]/.test(type)) return [await drawTag(node, around)];
  return drawUse(node, around);
}

/** Braces that mean nothing to Vue are the author's text. */
function drawValue({ get, written }) {
  try {
    const value = get();
    return [value === undefined ? written : known(toDisplayString(value))];
  } catch (error) {
    return [written, { failure: failureOf(error), children: [] }];
  }
}

async function drawTag({ type, props, children, owner }, around) {
  const scopes = [owner?.type.__scope, ...(around.scopes ?? [])];
  const all = { ...props, class: classText([props.class, new Set(scopes)]), style: styleText(props.style) };
  const attributes = {};
  for (const [name, value] of Object.entries(all)) {
    if (NOT_ATTRIBUTES.test(name) || value === null || value === undefined) continue;
    if (value === "" && (name === "class" || name === "style")) continue;
    if (typeof value !== "boolean" || SPELLS_FALSE.test(name)) attributes[name] = known(String(value));
    else if (value) attributes[name] = true;
  }
  const inside = { ...around, scopes: [] };
  const content = props.innerHTML
    ? [{ html: known(String(props.innerHTML)) }]
    : await draw(props.textContent ?? (children?.default ? children.default() : children), inside);
  return { tag: type, props: attributes, children: content };
}

/** A use in a page fails alone. Within a component, only one that is not in the repository does. */
async function drawUse({ type, props: { "mq-use": use, ...props }, children, owner }, around) {
  const slots = slotsOf(children);
  if (typeof type === "string" && BUILT_IN.test(type)) {
    const content = await draw(slots.default?.() ?? props.text, around);
    return [
      { builtIn: "Badge", props: { variant: BADGES[props.type ?? "tip"] ?? "info" }, children: content },
    ];
  }
  if (type === "ClientOnly") return draw(slots.default?.(), around);
  const isMissing = typeof type === "string" || isUnknown(type);
  let failure = isUnknown(type) ? { unknown: type } : undefined;
  try {
    if (!isMissing) return await drawComponent(type, props, slots, owner, around);
  } catch (error) {
    if (use === undefined) throw error;
    failure = failureOf(error);
  }
  const content = Object.values(slots).flatMap((slot) => (typeof slot === "function" ? slot({}) : []));
  const name = typeof type === "string" ? type : undefined;
  // A package's link still leads where it should.
  const isLink = use === undefined && typeof props.href === "string" && !isUnknown(props.href);
  const link = { type: "a", props: { href: props.href, class: props.class }, children: content, owner };
  return [
    { use, name, failure, children: isLink ? [await drawTag(link, around)] : await draw(content, around) },
  ];
}

async function drawComponent(given, props, slots, owner, around) {
  const loaded = given.__load ? await given.__load() : given;
  const type = known(loaded.default ?? loaded);
  try {
    const instance = await setUp(type, props, slots, around.parent);
    const root = within(instance, instance.render);
    const isSingle = root?.__v_isVNode && root.type !== Fragment;
    if (isSingle && type.inheritAttrs !== false && typeof type !== "function")
      root.props = mergeProps(root.props, instance.attrs);
    const scopes = isSingle ? [owner?.type.__scope, ...(around.scopes ?? [])] : [];
    const elements = await draw(root, { ...around, parent: instance, scopes });
    if (type.__file) around.styled.add(type.__file);
    return elements;
  } catch (error) {
    if (error instanceof Error) error.file ??= type.__file;
    throw error;
  }
}

function slotsOf(children) {
  if (typeof children === "function") return { default: children };
  if (children === null || children === undefined) return {};
  const isContent = typeof children !== "object" || Array.isArray(children) || children.__v_isVNode;
  return isContent ? { default: () => children } : children;
}

export function failureOf(error) {
  // A passed limit stops the whole program.
  if (error instanceof InternalError && !/stack overflow/.test(error.message)) throw error;
  return { message: String(error?.message ?? error), file: error?.file, unknown: error?.unknown };
}
