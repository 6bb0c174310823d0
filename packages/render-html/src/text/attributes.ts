import type { Node } from "@marquetry/core";
import { escapeHtml, propText } from "@marquetry/core/kit";
import type { Attributes } from "../context.ts";
import type { Page } from "../page.ts";
import { drawUrl } from "./urls.ts";

const ATTRIBUTE_NAME = /^[a-zA-Z_:@][\w:.@-]*$/;
const URL_ATTRIBUTES = new Set(["href", "src", "poster", "cite", "action", "formaction", "data"]);
const HARMLESS_ATTRIBUTES = new Set(["width", "height", "align", "lang", "dir", "title", "loading"]);
const PROPS_WITH_MEANING = new Set(["id", "classes", "toc"]);

/** The author's id and classes, with our own classes first. Each attribute follows a space. */
export function drawIdentity(node: Node, page: Page, ownClasses = ""): string {
  let html = "";
  let classes = ownClasses;
  if (node.props) {
    const id = propText(node.props.id);
    if (id) html = ` id="${escapeHtml(page.authorId(id))}"`;
    const given = node.props.classes;
    if (given)
      classes = joinClasses(
        ownClasses,
        Array.isArray(given) ? given.map(propText).join(" ") : propText(given),
      );
  }
  return classes ? `${html} class="${escapeHtml(classes)}"` : html;
}

export function joinClasses(...classes: (string | false | undefined)[]): string {
  return classes.filter(Boolean).join(" ");
}

/** Attributes whose names we or a plugin chose. */
export function drawAttributes(attributes: Attributes, node: Node, page: Page): string {
  let html = "";
  for (const name of Object.keys(attributes)) {
    const value = attributes[name];
    if (value === undefined || value === null || value === false || !ATTRIBUTE_NAME.test(name)) continue;
    if (value === true) {
      html += ` ${name}`;
      continue;
    }
    const text = propText(value);
    const written = URL_ATTRIBUTES.has(name.toLowerCase()) ? drawUrl(text, node, page) : escapeHtml(text);
    if (written !== undefined) html += ` ${name}="${written}"`;
  }
  return html;
}

/** Identity, and every other prop as an attribute: for all but components and code blocks, which have options. */
export function drawProps(node: Node, page: Page, ownClasses = ""): string {
  let html = drawIdentity(node, page, ownClasses);
  if (!node.props) return html;
  for (const name of Object.keys(node.props)) {
    const value = node.props[name];
    const isLanguageOfCode = name === "lang" && node.type === "inlineCode";
    if (PROPS_WITH_MEANING.has(name) || isLanguageOfCode || value === undefined) continue;
    if (page.safe ? HARMLESS_ATTRIBUTES.has(name) : ATTRIBUTE_NAME.test(name)) {
      html += drawAttributes({ [name]: value }, node, page);
      continue;
    }
    const hint = page.safe
      ? `Safe mode allows only ${[...HARMLESS_ATTRIBUTES].join(", ")}.`
      : "Start its name with a letter, and use only letters, digits and hyphens.";
    page.report({ id: "attribute-dropped", message: `The attribute "${name}" was left out.`, hint }, node);
  }
  return html;
}
