import { createMarquetry } from "../../core/src/index.ts";
import { preset } from "../../preset/src/index.ts";

export const mq = createMarquetry([preset()]);

export function draw(source, options = {}, dialect = undefined) {
  const { output, diagnostics } = mq.render(mq.parse(source, { dialect }), "terminal", options);
  if (diagnostics.length > 0) throw new Error(diagnostics[0].message);
  return output;
}

const ESC = "\x1b";
const OURS = new RegExp(`${ESC}\\[[\\d;]+m|${ESC}\\]8;;[!-~]*${ESC}\\\\`, "g");

/** Takes out styles and links, and no other escape sequence. */
export const unstyled = (output) => output.replace(OURS, "");
