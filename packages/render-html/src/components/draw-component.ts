import { type AnyComponent, isComponent } from "@marquetry/core";
import { messageOf } from "@marquetry/core/kit";
import type { HtmlContext } from "../context.ts";
import type { Page } from "../page.ts";
import { drawBuiltIn } from "./built-in.ts";
import { createContext, type Place } from "./create-context.ts";

export function drawComponent(node: AnyComponent, place: Place, page: Page): string {
  const html = createContext(node, place, page);
  const drawn = drawByPlugin(node, html, page) ?? drawBuiltIn(node, html, page.registry);
  if (node.type === "inlineComponent") return drawn;
  const block = drawn && `${drawn}\n`;
  return node.name === "details" ? groupWithNeighbours(block, place) : block;
}

function drawByPlugin(node: AnyComponent, html: HtmlContext, page: Page): string | undefined {
  const drawing = page.registry.drawing("html", node.name);
  if (!drawing || page.failed.has(node)) return undefined;
  try {
    const drawn: unknown = drawing(node, html);
    if (typeof drawn === "string") return drawn;
    throw new TypeError("a drawing must return a string of HTML");
  } catch (error) {
    page.failed.add(node);
    const plugin = page.registry.ownerOf(`drawing:html:${node.name}`);
    const reason = messageOf(error);
    html.report({
      id: "plugin-failed",
      message: `The plugin "${plugin}" failed to draw "${node.name}": ${reason}`,
      hint: "It is drawn without the plugin. Check its props, or mend the plugin.",
    });
    return undefined;
  }
}

/** The group is drawn here, so that it opens and closes whoever draws its members. */
function groupWithNeighbours(block: string, { siblings, index }: Place): string {
  const follows = isComponent(siblings[index - 1], "details");
  const leads = isComponent(siblings[index + 1], "details");
  if (leads && !follows) return `<div class="mq-dropdown-group">\n${block}`;
  return follows && !leads ? `${block}</div>\n` : block;
}
