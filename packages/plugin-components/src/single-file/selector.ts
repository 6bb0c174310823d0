import selectorParser, { type Node } from "postcss-selector-parser";

interface Placed {
  scheme: "light" | "dark" | undefined;
  /** What it means within the page's content. Empty for the page itself. */
  below: string;
}

interface Compound {
  combinator: string;
  parts: string[];
  isScoped: boolean;
}

const PAGE = /^(?:html|body|:root|#app|\.vp-doc|\.vt-doc|\.sl-markdown-content)$/;
const SCHEME = /^(?:\.(dark)|\[data-theme=["']?(dark|light)["']?\])$/;
const UNSCOPED = /^::?(?:global|deep|v-deep|slotted|v-slotted)$/;

/** A selector of Vue's or Astro's as plain CSS, parted from what it asks of the page. */
export function placeSelector(selector: string, scope: string | undefined): Placed {
  const compounds = compoundsOf(selectorParser().astSync(selector).first.nodes);
  const start = compounds.findIndex(({ parts }) => !parts.every((part) => PAGE.test(part) || schemeOf(part)));
  const ofPage = compounds.slice(0, start < 0 ? undefined : start).flatMap(({ parts }) => parts);
  const inner = start < 0 ? [] : compounds.slice(start);
  const scoped = inner.findLast(({ isScoped }) => isScoped);
  if (scope && scoped) {
    const pseudo = scoped.parts.findIndex((part) => part.startsWith(":"));
    scoped.parts.splice(pseudo < 0 ? scoped.parts.length : pseudo, 0, `.${scope}`);
  }
  const below = inner.map(({ combinator, parts }, at) => (at > 0 ? combinator : "") + parts.join(""));
  return { scheme: ofPage.map(schemeOf).find(Boolean), below: below.join("") };
}

function schemeOf(part: string): Placed["scheme"] {
  if (part === ":not(.dark)") return "light";
  const [, byClass, byAttribute] = SCHEME.exec(part) ?? [];
  return (byClass ?? byAttribute) as Placed["scheme"];
}

function compoundsOf(nodes: Node[]): Compound[] {
  const compounds: Compound[] = [{ combinator: " ", parts: [], isScoped: false }];
  let isDeep = false;

  function add(node: Node, isScoped: boolean): void {
    const last = compounds.at(-1) as Compound;
    if (node.type === "combinator") {
      isDeep ||= node.value === ">>>";
      compounds.push({ combinator: node.value.replace(">>>", " "), parts: [], isScoped: false });
    } else if (node.type === "pseudo" && UNSCOPED.test(node.value)) {
      const goesDeep = node.value.endsWith("deep");
      isDeep ||= goesDeep;
      // `:deep()` means what is inside the component, even where nothing stands before it.
      if (goesDeep && (last.parts.length > 0 || compounds.length === 1)) {
        last.isScoped = true;
        if (last.parts.length === 0) last.parts.push("*");
        compounds.push({ combinator: " ", parts: [], isScoped: false });
      }
      for (const inner of node.nodes[0]?.nodes ?? []) add(inner, false);
    } else {
      last.parts.push(String(node).trim());
      last.isScoped ||= isScoped && !isDeep;
    }
  }

  for (const node of nodes) add(node, true);
  return compounds.filter(({ parts }) => parts.length > 0);
}
