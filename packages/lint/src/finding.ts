import type { Diagnostic, TextEdit } from "@marquetry/core";

export interface Finding extends Diagnostic {
  /** Edits of the page's source that fix it. */
  fix?: TextEdit[];
}
