import type { Diagnostic } from "@marquetry/core";

export interface ConvertResult {
  /** Of reading and of writing, in no order. */
  diagnostics: Diagnostic[];
  /** The text that was read, by file. The file may have changed since. */
  sources: Map<string, string | undefined>;
}

export interface CopyResult extends ConvertResult {
  converted: number;
  /** Pages that could not be converted. */
  skipped: number;
  /** Files other than pages. */
  copied: number;
}

export interface InPlaceResult extends ConvertResult {
  /**
   * `resumed`: an interrupted conversion was finished instead.
   * `blocked`: nothing changed, since the navigation could not follow.
   */
  outcome: "converted" | "resumed" | "blocked";
  /** Pages that changed. */
  converted: number;
  renamed: number;
  unchanged: number;
  /** Pages that could not be converted. */
  skipped: number;
}
