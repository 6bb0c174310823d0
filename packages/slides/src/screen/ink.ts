import type { ColorDepth, TerminalTheme } from "@marquetry/render-terminal";
import { mixColors, printable, readableOn } from "@marquetry/render-terminal";

const RESET = "\x1b[0m";
// biome-ignore lint/suspicious/noControlCharactersInRegex: it finds styles
const STYLE = /\x1b\[([\d;]*)m/g;
/** A colour with its arguments, or any other code. */
const CODE = /[34]8;(?:5;\d+|2;\d+;\d+;\d+)|\d+/g;

type Pen = (text: string) => string;

/** The theme's colours, for all that surrounds a slide. Each pen makes its text safe to print. */
export class Ink {
  readonly text: Pen = printable;
  readonly accent: Pen;
  readonly warning: Pen;
  readonly dim: Pen;
  readonly faint: Pen;
  /** Sets the theme's background and text colour. With 16 colours or none, the terminal keeps its own. */
  readonly ground: string;
  /** What each code that goes back to the terminal's colours becomes. */
  readonly #grounded: Record<string, string> = {};

  constructor({ palette }: TerminalTheme, colors: ColorDepth) {
    const isExact = colors === "truecolor" || colors === "ansi256";
    const { base00: background, base05: foreground } = palette;
    const pen = (color: string, basicCode: number): Pen => {
      const code = isExact ? `38;${argumentsOf(color, colors)}` : basicCode;
      return (text) =>
        colors === "none" || text === "" ? printable(text) : `\x1b[${code}m${printable(text)}${RESET}`;
    };
    this.accent = pen(readableOn(background, palette.base0D), 34);
    this.warning = pen(readableOn(background, palette.base0A), 33);
    this.dim = pen(readableOn(background, mixColors(background, foreground, 0.55)), 2);
    this.faint = pen(mixColors(background, foreground, 0.25), 2);
    if (isExact) {
      const text = `38;${argumentsOf(foreground, colors)}`;
      const behind = `48;${argumentsOf(background, colors)}`;
      this.#grounded = { 0: `0;${text};${behind}`, 39: text, 49: behind };
    }
    this.ground = this.onGround(RESET);
  }

  /** Keeps the theme's ground behind a line whose styles end by going back to the terminal's. */
  onGround(line: string): string {
    const grounded = (code: string): string => this.#grounded[code] ?? code;
    return line.replace(STYLE, (_style, codes: string) => `\x1b[${(codes || "0").replace(CODE, grounded)}m`);
  }
}

function argumentsOf(color: string, colors: ColorDepth): string {
  const sequence = Bun.color(color, colors === "truecolor" ? "ansi-16m" : "ansi-256") ?? "";
  return sequence.slice("\x1b[38;".length, -1);
}
