import { mathMlText } from "@marquetry/render-kit";
import libraries from "../libraries.cts";
import type { Page } from "../page.ts";

/** A formula in Unicode, a line for each of its rows. TeX that cannot be read is shown as it was written. */
export function mathText(tex: string, page: Page, displayMode: boolean): string {
  try {
    const options = { displayMode, throwOnError: true, macros: page.texMacros.forFormula(tex) };
    return mathMlText(libraries.temml().renderToString(tex, options)) || tex;
  } catch {
    return tex;
  }
}
