import type { AnyComponent } from "@marquetry/core";
import { keysIn } from "@marquetry/core/kit";
import type { HtmlContext } from "../context.ts";
import type { Label } from "./inline.ts";

interface Modifier {
  word: string;
  mac: string;
}

const CTRL: Modifier = { word: "Ctrl", mac: "⌘" };
const ALT: Modifier = { word: "Alt", mac: "⌥" };
const MODIFIERS = new Map<string, Modifier>([
  ["ctrl", CTRL],
  ["control", CTRL],
  ["cmd", CTRL],
  ["command", CTRL],
  ["alt", ALT],
  ["option", ALT],
  ["shift", { word: "Shift", mac: "⇧" }],
]);

export function drawKeys({ props }: AnyComponent, html: HtmlContext, label: Label): string {
  const attributes = html.attributes("mq-kbd", { "data-platform": props.platform });
  // Splitting into keys keeps only text, which would lose a link's address or a tooltip.
  if (label.html.includes('="')) return `<span${attributes}><kbd>${label.html}</kbd></span>`;
  const caps = keysIn(label.text).map((key) => {
    const modifier = MODIFIERS.get(key.toLowerCase());
    if (!modifier) return `<kbd>${html.escape(key)}</kbd>`;
    if (props.platform) return `<kbd>${props.platform === "mac" ? modifier.mac : modifier.word}</kbd>`;
    // A theme's script shows `data-mac` to readers on a Mac.
    return `<kbd data-mac="${modifier.mac}">${modifier.word}</kbd>`;
  });
  return `<span${attributes}>${caps.join('<span class="mq-kbd-sep">+</span>')}</span>`;
}
