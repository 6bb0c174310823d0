import type { Diagnostic } from "@marquetry/core";

export const VIEWS = ["page", "convert", "tree", "html"] as const;
export type View = (typeof VIEWS)[number];

/** All that a visitor chose. It is what the worker is asked, and what a link holds. */
export interface State {
  text: string;
  dialect: string;
  view: View;
  /** The dialect to convert to. */
  target: string;
}

/** A stretch of text, and the classes that colour it. */
export interface Span {
  from: number;
  to: number;
  classes: string;
}

export interface ColouredText {
  text: string;
  spans: Span[];
}

export interface Analysis {
  /** The dialect that the text was read in, which `auto` leaves to the text. */
  dialect: string;
  sourceSpans: Span[];
  /** What the chosen view shows. */
  output: ColouredText;
  diagnostics: Diagnostic[];
}
