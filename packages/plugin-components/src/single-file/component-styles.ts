import { diagnose, messageOf } from "@marquetry/core/kit";
import type { ParsedPage } from "@marquetry/site-model";
import { confinedCss } from "./confined-css.ts";
import { type Sheet, scopeOf } from "./sheet.ts";

const confined = new WeakMap<Sheet, string>();

/** Gives a page the styles of one file. Pages that use the same component share its stylesheet. */
export function addSheets(page: ParsedPage, file: string, sheets: Sheet[]): void {
  for (const sheet of sheets) {
    try {
      const content = confined.get(sheet) ?? confinedCss(sheet);
      confined.set(sheet, content);
      if (content !== "") page.addAsset({ name: `${scopeOf(content)}.css`, content });
    } catch (error) {
      const message = `A \`<style>\` here cannot be read, so it is left out: ${messageOf(error).replace(/\.$/, "")}.`;
      const hint = "Write it as plain CSS.";
      page.document.diagnostics.push(diagnose({ id: "css-left-out", severity: "info", message, hint }, file));
    }
  }
}
