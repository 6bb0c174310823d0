import { parse } from "parse5";

const ACTIVE_ELEMENTS = new Set(
  "script style object embed base meta link form frame frameset foreignobject animate set use".split(" "),
);
const URL_ATTRIBUTES = new Set(
  "href src srcset poster cite action formaction data background ping".split(" "),
);
const SAFE_PROTOCOLS = ["http:", "https:", "mailto:"];
const BASE = "https://host.example/";

function isUnsafe({ name, value }) {
  if (name.startsWith("on") || name === "srcdoc") return true;
  if (name === "style") return /url\(|expression\(|position:\s*fixed|\\/i.test(value);
  if (!URL_ATTRIBUTES.has(name)) return false;
  // A browser goes nowhere with an address that it cannot parse.
  return URL.canParse(value, BASE) && !SAFE_PROTOCOLS.includes(new URL(value, BASE).protocol);
}

function dangersIn(node) {
  const own = ACTIVE_ELEMENTS.has(node.tagName?.toLowerCase()) ? [`<${node.tagName}>`] : [];
  const attributes = (node.attrs ?? []).filter(isUnsafe).map(({ name, value }) => `${name}=${value}`);
  return [...own, ...attributes, ...((node.content ?? node).childNodes ?? []).flatMap(dangersIn)];
}

/** The scripts, event handlers and unsafe addresses that a browser would find in this HTML. */
export const unsafePartsOf = (html) => dangersIn(parse(`<!doctype html><body>${html}`));
