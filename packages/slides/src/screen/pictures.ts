import type { Image } from "@marquetry/core";
import { printable } from "@marquetry/render-terminal";
import { clearImages, imageDrawer, imageProtocol } from "../images/index.ts";
import { widthOf } from "./cells.ts";
import type { Size } from "./layout.ts";

/** A terminal's way to draw images. */
export interface Graphics {
  /** The first line that it gives holds the image, and the others reserve its rows. */
  drawer(maxRows: number): (node: Image, width: number) => string[] | undefined;
  /** Removes every image from the screen. */
  clear: string;
}

export interface Picture {
  sequence: string;
  alt: string;
  column: number;
  rows: number;
}

/** Lines of text, and the pictures that go over them, by the line on which each starts. */
export interface Drawing {
  lines: string[];
  pictures: Map<number, Picture>;
}

/** Room for a heading above a picture and a caption below it. */
const ROWS_FOR_TEXT = 5;

/** Keeps pictures out of the rendered lines, so that those can be measured, searched and scrolled. */
export class Pictures {
  readonly #waiting: Omit<Picture, "column">[] = [];
  readonly #drawer: ReturnType<Graphics["drawer"]> | undefined;

  constructor(graphics: Graphics | undefined, area: Size) {
    this.#drawer = graphics?.drawer(Math.max(1, area.rows - ROWS_FOR_TEXT));
  }

  readonly draw = (node: Image, width: number): string[] | undefined => {
    const [sequence, ...reserved] = this.#drawer?.(node, width) ?? [];
    if (sequence === undefined) return undefined;
    this.#waiting.push({ sequence, alt: `[${printable(node.alt) || "image"}]`, rows: reserved.length + 1 });
    return [markOf(this.#waiting.length - 1), ...reserved];
  };

  placedIn(rendered: string[]): Drawing {
    const lines = [...rendered];
    const pictures = new Map<number, Picture>();
    for (const [index, picture] of this.#waiting.entries()) {
      const row = lines.findIndex((line) => line.includes(markOf(index)));
      const [before, after] = lines[row]?.split(markOf(index)) ?? [];
      if (before === undefined) continue;
      lines[row] = before + after;
      pictures.set(row, { ...picture, column: widthOf(before) });
      while (lines.length < row + picture.rows) lines.push("");
    }
    return { lines, pictures };
  }
}

/** A style that no terminal has. It takes no cells, and never gets as far as the screen. */
function markOf(index: number): string {
  return `\x1b[999;${index}m`;
}

/** Undefined where the terminal has no graphics protocol. Images are looked for from `folder`. */
export function graphicsOf(env: Record<string, string | undefined>, folder: string): Graphics | undefined {
  const protocol = imageProtocol(env);
  return (
    protocol && {
      drawer: (maxRows) => imageDrawer({ protocol, folder, maxRows }),
      clear: clearImages(protocol),
    }
  );
}
