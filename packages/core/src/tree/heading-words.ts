import type { Heading, Node, Root, Text } from "./nodes.ts";
import { textOf, walk } from "./walk.ts";

/** Characters of a heading's text that were written another way, as `&amp;`, `\-` and `:tada:` are. */
export interface Shorthand {
  kind: "entity" | "escape" | "name";
  value: string;
  written: string;
}

/** What a tool sees of a heading when it makes its anchor. By default, what `textOf` gives. */
export interface HeadingView {
  /** False if a picture's alt text does not count. */
  pictures?: boolean;
  /** What stands for each kind of shorthand: its spelling, or nothing. Otherwise, its value. */
  shorthands?: Partial<Record<Shorthand["kind"], "written" | "nothing">>;
  /** Changes the text outside code, as smart punctuation does. */
  prose?(text: string): string;
  footnote?(identifier: string): number | undefined;
}

/** The words from which a tool makes a heading's anchor. */
export function headingWords(heading: Heading, view: HeadingView): string {
  function wordsOf(node: Node): string {
    if (node.type === "image" && view.pictures === false) return "";
    if (node.type === "footnoteReference") return String(view.footnote?.(node.identifier) ?? "");
    if (node.type !== "text") return "children" in node ? node.children.map(wordsOf).join("") : textOf(node);
    const text = respelled(node, view);
    return view.prose?.(text) ?? text;
  }
  return wordsOf(heading);
}

function respelled({ value: text, data }: Text, view: HeadingView): string {
  if (!Array.isArray(data?.shorthands)) return text;
  let words = "";
  let done = 0;
  for (const { kind, value, written } of data.shorthands as Shorthand[]) {
    const wanted = view.shorthands?.[kind];
    const at = wanted ? text.indexOf(value, done) : -1;
    if (at < 0) continue;
    words += text.slice(done, at) + (wanted === "written" ? written : "");
    done = at + value.length;
  }
  return words + text.slice(done);
}

/** Footnotes are numbered by their first reference. The page is walked only once a number is asked for. */
export function footnoteNumbers(tree: Root): (identifier: string) => number | undefined {
  const numbers = new Map<string, number>();
  return (identifier) => {
    if (numbers.size > 0) return numbers.get(identifier);
    walk(tree, (node) => {
      if (node.type === "footnoteReference" && !numbers.has(node.identifier))
        numbers.set(node.identifier, numbers.size + 1);
      return node.type === "footnoteDefinition" ? "skip" : undefined;
    });
    return numbers.get(identifier);
  };
}
