import type { ToolStyles } from "@marquetry/site-model";
import selectorParser from "postcss-selector-parser";

/** One of the tool's selectors, in our terms. */
export interface Placed {
  scheme?: "light" | "dark" | undefined;
  /** What it asks of the root besides, such as a language. */
  onRoot: string;
  /** What follows the root. Empty if it means the whole page. */
  below: string;
  /** Whether it names something of the author's. If not, it may only set custom properties. */
  isAuthors: boolean;
}

interface Compound {
  combinator: string;
  parts: string[];
}

const PAGE = /^(?:html|body|:root|\*|:host|::backdrop)$/;
const LANGUAGE = /^(?::where\()?(?::lang\(|:dir\(|\[(?:dir|lang)\b)/;
const AUTHORS = /^(?:[.#]|\[(?:src|href|alt|title|data-)|:(?:is|where)\([.#])/;
/** Our components carry these as variants, and an author's rule of the same name does not mean them. */
const OUR_VARIANTS =
  /^\.(?:primary|secondary|tertiary|accent|ghost|info|ok|warn|danger|left|center|right|stack|active)$/;

const plain = (part: string): string => part.replace(/["'\s]/g, "");

function compoundsOf(list: string): Compound[][] {
  return selectorParser()
    .astSync(list)
    .map(({ nodes }) => {
      const compounds: Compound[] = [{ combinator: " ", parts: [] }];
      for (const node of nodes) {
        if (node.type === "combinator") compounds.push({ combinator: node.value, parts: [] });
        else compounds.at(-1)?.parts.push(String(node).trim());
      }
      return compounds;
    });
}

/** Translates selectors that were written for a tool's theme. */
export class SelectorMap {
  private readonly styles: ToolStyles;
  private readonly schemes = new Map<string, "light" | "dark">();
  private readonly content: string[][];

  constructor(styles: ToolStyles) {
    this.styles = styles;
    this.content = (styles.content ?? []).flatMap(compoundsOf).map((one) => one.at(-1)?.parts ?? []);
    for (const [scheme, other] of [["light", "dark"] as const, ["dark", "light"] as const]) {
      const marks = compoundsOf(styles[scheme] ?? "").flatMap((one) => one.flatMap(({ parts }) => parts));
      for (const mark of marks.filter((part) => !PAGE.test(part)).map(plain))
        this.schemes
          .set(mark, scheme)
          .set(`:is(${mark})`, scheme)
          .set(`:where(${mark})`, scheme)
          .set(`:not(${mark})`, other);
    }
  }

  /** Undefined for what means the tool's frame or bare elements, and for what cannot be read. */
  place(selector: string): Placed | undefined {
    try {
      return this.placeCompounds(compoundsOf(selector)[0] ?? []);
    } catch {
      return undefined;
    }
  }

  private placeCompounds(compounds: Compound[]): Placed | undefined {
    const start = compounds.findIndex(({ parts }) => !parts.every((part) => this.isOfPage(part)));
    const ofPage = compounds.slice(0, start < 0 ? undefined : start).flatMap(({ parts }) => parts);
    const scheme = ofPage.map((part) => this.schemes.get(plain(part))).find(Boolean);
    const onRoot = ofPage.filter((part) => LANGUAGE.test(part)).join("");
    if (start < 0) return { scheme, onRoot, below: "", isAuthors: false };

    const content = compounds.findLastIndex(({ parts }) =>
      this.content.some((one) => one.every((part) => parts.includes(part))),
    );
    const inner = compounds.slice(Math.max(start, content + 1));
    const parts = inner.flatMap((one) => one.parts);
    const isAuthors = parts.some((part) => AUTHORS.test(part));
    const leavesContent = /[+~]/.test(inner[0]?.combinator ?? "");
    if (leavesContent || parts.some((part) => this.isFrame(part)) || (!isAuthors && parts.length > 0))
      return undefined;
    if (inner[0] && content < 0) inner[0].combinator = " ";
    const below = inner.map((one) => one.combinator + one.parts.map((part) => this.ours(part)).join(""));
    return { scheme, onRoot, below: ` .mq-main${below.join("")}`, isAuthors };
  }

  private isOfPage(part: string): boolean {
    return PAGE.test(part) || LANGUAGE.test(part) || this.schemes.has(plain(part));
  }

  private isFrame(part: string): boolean {
    const { frame = [], classes = {} } = this.styles;
    if (Object.hasOwn(classes, part)) return false;
    return /^(?:html|body|:root)$/.test(part) || frame.some((start) => part.startsWith(start));
  }

  private ours(part: string): string {
    const { classes = {} } = this.styles;
    if (Object.hasOwn(classes, part)) return `:is(${part},${classes[part]})`;
    return OUR_VARIANTS.test(part) ? `${part}:where(:not([class^="mq-"]))` : part;
  }
}
