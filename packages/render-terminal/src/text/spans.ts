import { controlPicture, replaceControls } from "@marquetry/core/kit";

export type Color = "red" | "orange" | "yellow" | "green" | "cyan" | "blue" | "purple";

export interface Style {
  color?: Color;
  bold?: boolean;
  dim?: boolean;
  italic?: boolean;
  underline?: boolean;
  inverse?: boolean;
  strike?: boolean;
  /** Where a click leads. */
  link?: string;
}

/** A run of text in one style. Escape sequences are made only once the layout is done. */
export interface Span {
  text: string;
  style: Style;
  /** A picture's own escape sequence, which takes no cells. */
  graphic?: string;
}

export type Line = Span[];

export const PLAIN: Style = {};
export const BOLD: Style = { bold: true };
export const DIM: Style = { dim: true };
/** The one span that holds a line end. Wrapping takes it out. */
export const BREAK: Span = { text: "\n", style: PLAIN };

const SPACING = /[\t\n\u2028\u2029]/g;
// Direction hints say nothing to a reader, and terminals disagree on the width of a soft hyphen.
const UNSEEN = /[\u00ad\u061c\u200e\u200f]/g;

/** All text enters here. */
export function span(text: string, style: Style = PLAIN): Span {
  return { text: printable(text), style };
}

/** One line of someone's text, with a visible stand-in for each control character. */
export function printable(text: string): string {
  return replaceControls(text.replace(SPACING, " ").replace(UNSEEN, ""), controlPicture);
}

export function spaces(count: number): Span {
  return { text: " ".repeat(Math.max(0, count)), style: PLAIN };
}

/** Puts a style under the spans' own. */
export function styled(spans: Span[], style: Style): Span[] {
  return spans.map((one) => (one === BREAK ? one : { ...one, style: { ...style, ...one.style } }));
}

export function plainText(spans: Span[]): string {
  return spans.map(({ text }) => text).join("");
}

/** The parts that are not empty, with a separator between them. */
export function joined(parts: Span[][], separator: Span = spaces(1)): Span[] {
  return parts
    .filter((part) => part.some(({ text }) => text !== ""))
    .flatMap((part, index) => (index > 0 ? [separator, ...part] : part));
}
