import type { Block, Heading } from "@marquetry/core";
import { words } from "@marquetry/source-kit";
import type { Words } from "@marquetry/words";
import type { Shape } from "../schema/shape.ts";
import type { Spec } from "../spec/spec.ts";
import type { DescriptionContext } from "./descriptions.ts";
import { line } from "./nodes.ts";
import { weightOf } from "./weight.ts";

/** What a page knows of its surroundings. */
export interface Setting {
  spec: Spec;
  words: Words;
  /** Reads a description, whose headings start at `depth`. */
  markdown(text: string, depth: number): Block[];
  urlOfPart: DescriptionContext["urlOfPart"];
  /** The level of its headings. */
  depth: number;
  /** What its anchors start with, where a page shows more than one thing. */
  prefix: string;
  /** How many bytes of HTML it may take. */
  room: number;
}

interface Detail {
  /** How many levels of fields are shown. */
  levels: number;
  /** Whether a schema is drawn each time that it is used, or else links to the first. */
  repeats: boolean;
  /** Whether each part is cut off at half of the room that is left, so that none crowds out the rest. */
  rations?: boolean;
}

const DETAILS: Detail[] = [
  { levels: 12, repeats: true },
  ...[12, 7, 5, 3, 2, 1].map((levels) => ({ levels, repeats: false })),
  { levels: 1, repeats: false, rations: true },
];

/** One attempt to draw something within the room that a page has. */
export class Drawing {
  readonly setting: Setting;
  readonly spec: Spec;
  readonly words: Words;
  readonly detail: Detail;
  /** The schemas whose fields are on the page. */
  readonly drawn: { shape: Shape; direction: string; id: string; label: string }[] = [];
  left: number;
  isShortened = false;
  private readonly ids = new Set<string>();

  constructor(setting: Setting, detail: Detail) {
    this.setting = setting;
    this.spec = setting.spec;
    this.words = setting.words;
    this.detail = detail;
    this.left = setting.room;
  }

  /** The blocks if there is room for them. Otherwise nothing, or the first time a note that says so. */
  fit(blocks: Block[]): Block[] {
    return blocks.flatMap((block) => {
      if (this.left < 0) return [];
      this.left -= weightOf(block);
      return this.left < 0 ? this.leftOut() : [block];
    });
  }

  /** A part of the page, such as its body or one response. */
  part(draw: () => Block[]): Block[] {
    if (!this.detail.rations || this.left < 0) return draw();
    const kept = this.left / 2;
    this.left -= kept;
    const blocks = draw();
    // The note that ends a part takes room too.
    this.left = kept + (this.left < 0 ? -500 : this.left);
    return blocks;
  }

  leftOut(): Block[] {
    this.isShortened = true;
    return [line("mq-api-values", words(this.words("api_shortened")))];
  }

  describe(text: unknown, depth = this.setting.depth + 1): Block[] {
    const written = this.left < 0 ? undefined : this.spec.text(text);
    return written ? this.part(() => this.fit(this.setting.markdown(written, depth))) : [];
  }

  /** An anchor that nothing else in the drawing has. */
  anchor(parent: string, name: string): string {
    const slug =
      name
        .toLowerCase()
        .replace(/[^\p{L}\p{N}]+/gu, "-")
        .replace(/^-|-$/g, "")
        .slice(0, 60) || "field";
    const stem = [parent || this.setting.prefix, slug].filter(Boolean).join("-");
    let id = stem;
    for (let number = 2; this.ids.has(id); number++) id = `${stem}-${number}`;
    this.ids.add(id);
    return id;
  }

  /** A heading over what `draw` makes of its anchor. Nothing if that is nothing. */
  section(name: string, title: string, draw: (id: string) => Block[], parent = ""): Block[] {
    const id = this.anchor(parent, name);
    const content = this.part(() => draw(id));
    const depth = Math.min(6, this.setting.depth + (parent ? 1 : 0)) as Heading["depth"];
    const heading: Block = { type: "heading", depth, children: words(title), props: { id, toc: false } };
    return content.length > 0 ? [heading, ...content] : [];
  }
}

/** Draws with less and less detail until it fits. */
export function drawWithin(setting: Setting, draw: (drawing: Drawing) => Block[]) {
  let result = { blocks: [] as Block[], left: 0, isShortened: false };
  for (const detail of DETAILS) {
    const drawing = new Drawing(setting, detail);
    const blocks = draw(drawing);
    result = { blocks, left: drawing.left, isShortened: drawing.isShortened };
    if (drawing.left >= 0) break;
  }
  return result;
}
