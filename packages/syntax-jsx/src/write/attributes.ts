import {
  bodyOf,
  type Component,
  type InlineComponent,
  type PropValue,
  textOf,
  titleOf,
  type WriteContext,
} from "@marquetry/core";
import type { TagForm } from "./style.ts";

type AnyComponent = Component | InlineComponent;

/** All that follows a tag's name, with a space before it. */
export function attributesOf(node: AnyComponent, form: TagForm, context: WriteContext): string {
  const title = titleText(node);
  const titleName = form.titleFrom ? String(node.props[form.titleFrom]) : form.title;
  const written: string[] = [];
  if (form.key && node.type === "component") written.push(attribute(form.key, keyOf(node, context)));
  if (titleName && title) written.push(`${titleName}="${plainText(title, context)}"`);
  for (const [prop, name] of Object.entries(form.props ?? {})) {
    const given = node.props[prop];
    const accepted = form.values?.[prop];
    const value = accepted ? accepted[String(given)] : given;
    if (value !== undefined && value !== false) written.push(attribute(name, value));
  }
  const [description] = form.content === "description" && node.type === "component" ? bodyOf(node) : [];
  if (description)
    written.push(`description="${plainText(textOf(description).replaceAll("\n", " "), context)}"`);
  if (form.fixed) written.push(form.fixed);
  return written.map((text) => ` ${text}`).join("");
}

export function titleText(node: AnyComponent): string {
  const title = node.type === "component" ? titleOf(node) : node;
  return title ? textOf(title).replaceAll("\n", " ") : "";
}

function attribute(name: string, value: PropValue): string {
  if (value === true) return name;
  return typeof value === "string" ? `${name}="${quoted(value)}"` : `${name}={${JSON.stringify(value)}}`;
}

/** A JSX string has no backslash escapes, only entities. */
function quoted(text: string): string {
  return text
    .replace(/&(?=#?\w+;)/g, "&amp;")
    .replaceAll('"', "&quot;")
    .replaceAll("\n", "&#10;");
}

/** The tools show a title or description as plain text, and we read it as Markdown. With entities, both agree. */
function plainText(text: string, context: WriteContext): string {
  if (context.inlines([{ type: "text", value: text }]) === text) return quoted(text);
  return quoted(text).replace(/[*_`[\]<\\{~$:]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

function keyOf(node: Component, context: WriteContext): string {
  const slugOf = (member: Component): string =>
    titleText(member)
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join("-") ?? "tab";
  const members = context.ancestors.at(-1)?.children.filter((child) => child.type === "component") ?? [];
  const isShared = members.filter((member) => slugOf(member) === slugOf(node)).length > 1;
  return isShared ? `${slugOf(node)}--${members.indexOf(node) + 1}` : slugOf(node);
}
