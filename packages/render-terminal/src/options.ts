import type { Image } from "@marquetry/core";
import type { TerminalTheme } from "./themes/theme.ts";

export type ColorDepth = "none" | "ansi16" | "ansi256" | "truecolor";

export interface TerminalOptions {
  /** In cells. No line is wider. 80 by default. */
  width?: number;
  /** With `none`, the default, there is no bold or other style either. */
  colors?: ColorDepth;
  /** Makes web links clickable. Without it, their addresses are shown. */
  hyperlinks?: boolean;
  /** Gives the accents, never the background or the body text. The default suits dark and light alike. */
  theme?: TerminalTheme;
  /** Opens with the front matter's title, if the page has no top heading, and with a guide's facts. */
  header?: boolean;
  /** Shows a speaker's notes. */
  notes?: boolean;
  /** Draws an image that stands alone in its paragraph. The lines are passed on untouched. */
  image?(node: Image, width: number): string[] | undefined;
}
