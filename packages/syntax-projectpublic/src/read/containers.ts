import { type Block, type Body, type Component, isComponent } from "@marquetry/core";
import { CALLOUT_NAMES } from "@marquetry/core/kit";
import { CALLOUT_VARIANTS, refusals } from "../rules/refusals.ts";
import { CHECKPOINT_TEXT } from "../rules/warnings.ts";
import type { ElementReader } from "./element.ts";
import { modifiersOf, readHeader, reportIgnored } from "./modifiers.ts";
import { slice, type Tag } from "./tag.ts";

const COLOR = /\|\s*colou?r\s*:([^|]*)$/i;

export const readCallout: ElementReader = (tag, context) => {
  const { argument, title, fold } = readHeader(tag, context);
  const variant = argument.toLowerCase();
  if (!CALLOUT_VARIANTS.includes(variant)) context.breach(refusals.calloutType(argument));
  // In a guide an unknown variant has just been reported, and core must not report it again.
  const kind = variant === "" || (context.native && !CALLOUT_NAMES.has(variant)) ? "info" : variant;
  const node = context.page.component({ name: "callout", argument: title, attributes: { kind, fold } });
  return { node, body: bodyOf(tag) };
};

export const readCheckpoint: ElementReader = (tag, { page, breach }) => {
  if (tag.content.text !== "") breach(CHECKPOINT_TEXT);
  return { node: page.component({ name: "checklist", argument: tag.content }), body: bodyOf(tag) };
};

export const readTabs: ElementReader = (tag, context) => {
  reportIgnored(modifiersOf(tag.content), tag, context);
  const node = context.page.component({ name: "tabs" });
  return {
    node,
    body: bodyOf(tag),
    finish({ closed }) {
      const tabs = node.children.filter((child) => isComponent(child, "tab"));
      if (closed && tabs.length < 2) context.breach(refusals.tooFewTabs);
      return undefined;
    },
  };
};

export const readTab: ElementReader = (tag, { page, breach }) => {
  const color = COLOR.exec(tag.content.text);
  const label = slice(tag.content, 0, color?.index);
  if (label.text === "") breach(refusals.tabLabel);
  const attributes = { color: color?.[1]?.trim().toLowerCase() };
  const node = page.component({ name: "tab", argument: label, attributes });
  return { node, body: bodyOf(tag), finish: ({ closed }) => (closed ? undefined : releaseLaterTabs(node)) };
};

function bodyOf({ name }: Tag): Body {
  return { kind: "fenced", key: name, closer: `[/${name}]`, dedent: true };
}

/** A tab without a closer has taken in the tabs after it, which were meant as its siblings. */
function releaseLaterTabs(tab: Component): Block[] | undefined {
  const next = tab.children.findIndex((child) => isComponent(child, "tab"));
  if (next < 0) return undefined;
  const released = tab.children.splice(next);
  const end = tab.children.findLast((child) => child.type !== "title")?.position?.end;
  if (tab.position) tab.position.end = end ?? tab.data?.markers?.open.end ?? tab.position.end;
  return [tab, ...released];
}
