import {
  type AnyComponent,
  type BlockRule,
  type InlineRule,
  type Node,
  type ReadContext,
  type Report,
  type Root,
  walk,
} from "@marquetry/core";
import { BADGE_VARIANTS } from "../badges.ts";
import { hideProgram } from "./program.ts";

const SLOT_TAG = /<(?:\/template|template(?:\s(?:[^<>"]|"[^"]*")*)?)>/y;

function slotTagEnd({ source }: ReadContext, start: number): number | undefined {
  SLOT_TAG.lastIndex = start;
  return SLOT_TAG.test(source) ? SLOT_TAG.lastIndex : undefined;
}

/** Vue shows what a `<template #slot>` holds, where a browser would hide it. So its tags leave no trace. */
export const slotRule: BlockRule = {
  triggers: "<",
  open(line, context) {
    const end = slotTagEnd(context, line.start);
    return end === undefined ? undefined : { end };
  },
};

export const inlineSlots: InlineRule = {
  triggers: "<",
  read(start, context) {
    const end = slotTagEnd(context, start);
    return end === undefined ? undefined : { end };
  },
};

const PRE = "{v-pre}";

export const preAttribute: InlineRule = {
  triggers: "{",
  read: (start, { source }) =>
    source.startsWith(PRE, start) ? { end: start + PRE.length, attach: { "v-pre": "" } } : undefined,
};

const FRONT_MATTER_VALUE = /\{\{\s*\$frontmatter\.(\w+)\s*\}\}/y;

/** The one expression whose value is known without running anything. */
export const frontMatterValues: InlineRule = {
  triggers: "{",
  read(start, { source, frontmatter }) {
    FRONT_MATTER_VALUE.lastIndex = start;
    const [written, key = ""] = FRONT_MATTER_VALUE.exec(source) ?? [];
    const value = frontmatter[key];
    if (!written || (typeof value !== "string" && typeof value !== "number")) return undefined;
    return { end: start + written.length, node: { type: "text", value: String(value) } };
  },
};

/** Brings what was read of Vue into our own terms. */
export function normalizeVue(tree: Root, report: Report): void {
  hideProgram(tree, report);
  walk(tree, (node) => {
    if (node.type === "component" || node.type === "inlineComponent") normalizeProps(node);
    if ("children" in node && node.children.some(isClientOnly))
      (node.children as Node[]) = (node.children as Node[]).flatMap(unwrapped);
  });
}

function unwrapped(node: Node): Node[] {
  return isClientOnly(node) ? node.children : [node];
}

function isClientOnly(node: Node): node is AnyComponent {
  return "name" in node && node.name === "ClientOnly";
}

function normalizeProps(node: AnyComponent): void {
  // An attribute list cannot start a name with a colon, so the shorthand is spelled out.
  const props = Object.entries(node.props).map(([key, value]) => [key.replace(/^:/, "v-bind:"), value]);
  node.props = Object.fromEntries(props);
  if (node.props["no-title"] === true) {
    delete node.props["no-title"];
    if (node.name === "callout") node.props.untitled = true;
  }
  const variant = node.name === "badge" ? BADGE_VARIANTS.get(String(node.props.variant)) : undefined;
  if (variant) node.props.variant = variant;
}
