import {
  type BlockRule,
  bodyOf,
  type Component,
  type Document,
  isComponent,
  type Syntax,
  type WriteContext,
  type Writer,
  walk,
} from "@marquetry/core";
import { BODY_INDENT, hasIndentedBody, type NativeOptions, withIndentedBody } from "./lines.ts";

const MARKER = /^(===(\+!|!\+|[+!]?)[ \t]+")(.*)"[ \t]*$/;

/** `=== "Label"` above an indented body. Neighbours form a set, `===!` starts a new one and `===+` shows first. */
export const tabbed: Syntax<NativeOptions> = {
  name: "tabbed",
  reader: (options) => ({ blocks: [tabRule(options)] }),
  writer: () =>
    tabsWriter((tab, context) => {
      const signs = (tab.data?.startsGroup ? "!" : "") + (tab.props.selected ? "+" : "");
      return withIndentedBody(`===${signs} "${context.title(tab) || "Tab"}"`, context.body(tab));
    }),
};

function tabRule({ native }: NativeOptions): BlockRule {
  return {
    triggers: "=",
    open(line, context) {
      const [, lead, signs = "", text = ""] = MARKER.exec(line.text) ?? [];
      if (lead === undefined || !(native || hasIndentedBody(line, context))) return undefined;
      const attributes = signs.includes("+") ? { selected: true } : {};
      const node = context.component({
        name: "tab",
        attributes,
        argument: { text, start: line.start + lead.length },
      });
      node.data = { standalone: true, startsGroup: signs.includes("!") };
      return { node, body: { kind: "indented", width: BODY_INDENT } };
    },
  };
}

/** Writes a set as its tabs, one after another. */
export function tabsWriter(writeTab: (tab: Component, context: WriteContext) => string): Writer {
  return {
    prepare: markNeighbouringSets,
    block(node, context) {
      if (!isComponent(node, "tabs")) return undefined;
      const parts = bodyOf(node).map((child) =>
        isComponent(child, "tab") ? writeTab(child, context) : context.blocks([child], node),
      );
      return parts.join("\n\n");
    },
  };
}

function markNeighbouringSets({ tree }: Document): void {
  walk(tree, (parent) => {
    if (!("children" in parent)) return;
    let followsSet = false;
    for (const node of parent.children) {
      const first = isComponent(node, "tabs") ? bodyOf(node)[0] : undefined;
      if (first && followsSet) first.data = { ...first.data, startsGroup: true };
      if (node.type !== "definition") followsSet = first !== undefined;
    }
  });
}
