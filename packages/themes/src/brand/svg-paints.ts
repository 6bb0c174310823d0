import { Parser } from "htmlparser2";
import { type Paints, WIDE_FROM } from "./logo-ink.ts";

type Attributes = Record<string, string>;

const SHAPES = new Set(["path", "rect", "circle", "ellipse", "polygon", "polyline", "text", "use"]);
const INITIAL = { fill: "black", stroke: "none", color: "black", hidden: false };
const UNPAINTED = new Set(["mask", "clippath", "filter"]);
/** It follows the colour scheme by itself, or holds pixels. */
const OPAQUE_TO_US = /prefers-color-scheme|light-dark\(|<image\b/i;

/** Counts the shapes of each colour. In an `<img>`, `currentColor` is black. */
export function svgPaints(bytes: Uint8Array): Paints | undefined {
  const svg = new TextDecoder().decode(bytes);
  if (OPAQUE_TO_US.test(svg)) return undefined;
  const rules = styleRules(svg);
  const amounts = new Map<string, number>();
  const open: (typeof INITIAL)[] = [];
  let isWide = false;

  function onopentag(tag: string, attributes: Attributes): void {
    const [outer = INITIAL] = open;
    const own = { ...attributes, ...declarationsFor(tag, attributes, rules) };
    const { fill = outer.fill, stroke = outer.stroke, color = outer.color } = own;
    const hidden = outer.hidden || UNPAINTED.has(tag) || own.display === "none";
    if (open.length === 0) isWide = aspectOf(attributes) >= WIDE_FROM;
    open.unshift({ fill, stroke, color, hidden });

    const paints = SHAPES.has(tag)
      ? [fill, stroke]
      : tag === "line"
        ? [stroke]
        : [own["stop-color"] ?? "none"];
    for (const paint of hidden ? [] : paints.filter((one) => !/^(?:none|transparent|url\()/i.test(one))) {
      const shown = paint.replace(/currentcolor/i, color);
      amounts.set(shown, (amounts.get(shown) ?? 0) + 1);
    }
  }
  const options = { xmlMode: true, lowerCaseTags: true };
  new Parser({ onopentag, onclosetag: () => open.shift() }, options).end(svg);
  return { amounts, isWide };
}

function aspectOf({ viewBox = "", width = "", height = "" }: Attributes): number {
  const [, , across = width, down = height] = viewBox.trim().split(/[\s,]+/);
  return Number.parseFloat(across) / Number.parseFloat(down);
}

function styleRules(svg: string): { selectors: string[]; body: string }[] {
  const css = [...svg.matchAll(/<style[^>]*>(?:\s*<!\[CDATA\[)?(.*?)<\/style>/gs)].map(([, text]) => text);
  const rules = [...css.join("").matchAll(/([^{}]+)\{([^{}]*)\}/g)];
  return rules.map(([, list = "", body = ""]) => ({ selectors: list.trim().split(/\s*,\s*/), body }));
}

/** Drawing programs style by one tag, class or id. */
function declarationsFor(
  tag: string,
  attributes: Attributes,
  rules: ReturnType<typeof styleRules>,
): Attributes {
  const classes = (attributes.class ?? "").split(/\s+/).map((name) => `.${name}`);
  const names = [tag, `#${attributes.id}`, ...classes];
  const bodies = rules.filter(({ selectors }) => selectors.some((one) => names.includes(one)));
  const text = [...bodies.map(({ body }) => body), attributes.style].join(";");
  const pairs = [...text.matchAll(/([\w-]+)\s*:\s*([^;!]+)/g)];
  return Object.fromEntries(pairs.map(([, name, value = ""]) => [name, value.trim()]));
}
