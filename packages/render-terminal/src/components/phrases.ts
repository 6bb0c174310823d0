import type { AnyComponent, Props } from "@marquetry/core";
import { keysIn, propText, wikilinkLabel, wikilinkUrl } from "@marquetry/core/kit";
import { inSmallLetters, type Script } from "@marquetry/render-kit";
import { marked } from "../markdown/inlines.ts";
import { drawLink } from "../markdown/links.ts";
import type { Page } from "../page.ts";
import { BOLD, DIM, joined, plainText, type Span, type Style, span, styled } from "../text/spans.ts";
import { colorNamed } from "./parts.ts";

/** `label` is what the component says, whether that was written as its title or as its body. */
type PhraseDrawing = (node: AnyComponent, label: Span[], page: Page) => Span[];

const MAC_KEYS = new Map(
  Object.entries({ ctrl: "⌘", control: "⌘", cmd: "⌘", command: "⌘", alt: "⌥", option: "⌥", shift: "⇧" }),
);

/** These are valid both inside a line and as blocks. */
export const PHRASES = new Map<string, PhraseDrawing>([
  ["badge", ({ props }, label, page) => chip(label, { color: colorNamed(props.variant) ?? "blue" }, page)],
  ["kbd", ({ props }, label, page) => drawKeys(props, label, page)],
  ["button", drawButton],
  ["icon", ({ props }, label) => joined([[span(`‹${propText(props.label ?? props.name)}›`, DIM)], label])],
  ["wikilink", drawWikilink],
  ["mark", (_node, label, page) => marked(label, { color: "yellow", inverse: true }, "==", page)],
  ["insert", (_node, label, page) => marked(label, { color: "green", underline: true }, "++", page)],
  ["sub", (_node, label) => drawScript(label, "_")],
  ["sup", (_node, label) => drawScript(label, "^")],
  ["sparkle", (_node, label) => [span("✦", { color: "yellow" }), ...label]],
  ["video", ({ props }, label, page) => drawEmbed("▸", "Video", label, propText(props.src), page)],
  ["iframe", ({ props }, label, page) => drawEmbed("◫", "Embedded page", label, propText(props.src), page)],
  ["link-preview", drawLinkPreview],
  ["repo", drawRepo],
]);

/** A label on a patch of colour, or in brackets. */
function chip(label: Span[], style: Style, page: Page): Span[] {
  if (!page.hasStyles) return [span("["), ...label, span("]")];
  return styled([span("\u00a0"), ...label, span("\u00a0")], { ...style, inverse: true });
}

function drawKeys({ platform }: Props, label: Span[], page: Page): Span[] {
  const caps = keysIn(plainText(label)).map((key) => {
    const symbol = platform === "mac" ? MAC_KEYS.get(key.toLowerCase()) : undefined;
    return chip([span(symbol ?? key)], {}, page);
  });
  return joined(caps, span("+", DIM));
}

function drawButton({ props }: AnyComponent, label: Span[], page: Page): Span[] {
  const href = propText(props.href);
  if (label.length === 0) return drawLink([], href, page);
  return drawLink(
    chip(label, { color: colorNamed(props.variant) ?? "blue", bold: true, underline: false }, page),
    href,
    page,
  );
}

/** A note's name is its address, so only an alias is followed by one. */
function drawWikilink(node: AnyComponent, label: Span[], page: Page): Span[] {
  const name = wikilinkLabel(node.props) || wikilinkUrl(node);
  return drawLink(label, name, page);
}

function drawScript(label: Span[], script: Script): Span[] {
  const text = plainText(label);
  const small = /^[\d+=()-]+$/.test(text) ? inSmallLetters(text, script) : undefined;
  if (small) return [span(small, label[0]?.style)];
  return text.length > 1
    ? [span(`${script}(`, DIM), ...label, span(")", DIM)]
    : [span(script, DIM), ...label];
}

function drawEmbed(sign: string, kind: string, label: Span[], address: string, page: Page): Span[] {
  const name = label.length > 0 ? label : [span(kind)];
  return [span(`${sign}\u00a0`, { color: "purple" }), ...drawLink(styled(name, BOLD), address, page)];
}

function drawLinkPreview({ props }: AnyComponent, label: Span[], page: Page): Span[] {
  const href = propText(props.href);
  return joined(
    [drawEmbed("→", href, label, href, page), [span(propText(props.description))]],
    span(" — ", DIM),
  );
}

function drawRepo({ props }: AnyComponent, label: Span[], page: Page): Span[] {
  const given = propText(props.href);
  const href = /^https?:\/\//i.test(given) ? given : `https://github.com/${given}`;
  return drawEmbed("⎇", given, label, href, page);
}
