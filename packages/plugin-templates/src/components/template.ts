import type { ComponentDefinition, Document, Marquetry, Props } from "@marquetry/core";
import { readFrontMatter } from "@marquetry/core/kit";
import * as v from "valibot";
import { componentNameOf } from "./names.ts";

const PLACEHOLDER = /(?<!\\)\{\{[ \t]*([A-Za-z_][\w-]*)[ \t]*\}\}/g;
/** One word is no notation, so it can stand in the text, where it may choose a callout's kind. */
const WORD = /^[a-z\d]+(?:-[a-z\d]+)*$/i;

/** A placeholder while its template is parsed: a word, which any notation takes wherever it takes text. */
export const SLOT = /zqslot(\d+)qz/g;

/** One file that defines a component. */
export class ComponentTemplate {
  readonly name: string;
  readonly defaults: Props;
  /** The names of its placeholders, by the numbers of their slots. */
  readonly slots: string[];
  readonly #text: string;
  readonly #front: ReturnType<typeof readFrontMatter>;
  readonly #parsed = new Map<string, Document>();

  constructor(
    readonly file: string,
    text: string,
  ) {
    this.#front = readFrontMatter(text, { file });
    const { data, bodyStart } = this.#front;
    this.name = componentNameOf(file.replace(/^.*\/|\.\w+$/g, ""));
    this.defaults = data;
    // Blank lines stand for the front matter, so that faults keep their lines.
    this.#text = text.slice(0, bodyStart).replace(/.+/g, "") + text.slice(bodyStart);
    this.slots = [...new Set([...this.#text.matchAll(PLACEHOLDER)].map(([, name = ""]) => name))];
  }

  /** A template of one paragraph can stand in a line of text. */
  definition(reader: Marquetry): ComponentDefinition {
    const { tree } = reader.parse(this.#text.replace(PLACEHOLDER, "text"), {
      dialect: "auto",
      transforms: false,
    });
    const blocks = tree.children.filter(({ type }) => type !== "definition");
    const names = [...this.slots, ...Object.keys(this.defaults), "title"].filter(
      (name) => name !== "classes",
    );
    return {
      name: this.name,
      description: `Drawn by ${this.file}`,
      alsoInline: blocks.length <= 1 && blocks.every(({ type }) => type === "paragraph"),
      empty: !this.slots.includes("body"),
      props: Object.fromEntries(names.map((name) => [name, v.optional(v.unknown())])),
    };
  }

  /** Its tree, with a slot for each placeholder that `words` does not fill with a single word. */
  parse(words: Map<string, string>, parse: (text: string, file: string) => Document): Document {
    const text = this.#text.replace(PLACEHOLDER, (_written, name: string) => {
      const word = words.get(name) ?? "";
      return WORD.test(word) ? word : `zqslot${this.slots.indexOf(name)}qz`;
    });
    const known = this.#parsed.get(text);
    if (known) return known;
    const document = parse(text, this.file);
    document.diagnostics.unshift(...this.#front.diagnostics);
    this.#parsed.set(text, document);
    return document;
  }
}
