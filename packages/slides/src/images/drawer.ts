import { localFile } from "./local-file.ts";
import { type Picture, pictureAt } from "./picture.ts";
import { type Cells, iterm2Image, kittyImage, type Protocol } from "./protocols.ts";

export interface ImageSettings {
  protocol: Protocol | undefined;
  /** The deck's folder, from which addresses count. */
  folder: string;
  maxRows: number;
}

/** The first line draws the image, and the others keep its rows free. Undefined asks for the alt text. */
export type ImageDrawer = (image: { url: string }, width: number) => string[] | undefined;

/** A usual cell, in pixels. */
const CELL = { width: 8, height: 17 };

export function imageDrawer({ protocol, folder, maxRows }: ImageSettings): ImageDrawer {
  return ({ url }, width) => {
    if (!protocol || width < 1 || maxRows < 1) return undefined;
    const file = localFile(url, folder);
    const picture = file && pictureAt(file);
    if (!picture) return undefined;
    const cells = fit(picture, { columns: width, rows: maxRows });
    const sequence =
      protocol === "kitty" ? kittyImage(picture.png, cells) : iterm2Image(forIterm2(picture), cells);
    return [sequence, ...Array<string>(cells.rows - 1).fill("")];
  };
}

/** Keeps the picture's shape, and never enlarges it by more than a row. */
function fit({ width, height }: Picture, room: Cells): Cells {
  const columnsPerRow = (width / height) * (CELL.height / CELL.width);
  const mostRows = Math.min(room.rows, room.columns / columnsPerRow, Math.ceil(height / CELL.height));
  const rows = Math.max(1, Math.floor(mostRows));
  return { rows, columns: Math.max(1, Math.min(room.columns, Math.round(rows * columnsPerRow))) };
}

/** It plays a GIF, and a photo is far smaller as the JPEG that it was. */
function forIterm2({ original, png }: Picture): Buffer {
  const start = original.toString("latin1", 0, 3);
  return start === "GIF" || (start === "\xff\xd8\xff" && original.length < png.length) ? original : png;
}
