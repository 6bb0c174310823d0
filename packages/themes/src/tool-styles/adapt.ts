import { diagnose, messageOf } from "@marquetry/core/kit";
import type { OutputFile, SiteFile, SiteFolder, ToolStyles } from "@marquetry/site-model";
import { Root, Rule } from "postcss";
import { BROWSERS, lightningCss } from "../built-in-styles.ts";
import { confine } from "./confine.ts";
import { copyLinkedFiles } from "./linked-files.ts";
import { readSheet } from "./read-sheet.ts";
import { SelectorMap } from "./selectors.ts";
import { linkVariables } from "./variables.ts";

const HINT =
  "To style the page around the content, set Marquetry's tokens in a file listed under `stylesheets`.";

/** Makes one stylesheet of those written for another tool's theme. No fault in them is more than a note. */
export function adaptToolStyles(
  styles: ToolStyles,
  published: SiteFile[],
  folder: SiteFolder,
): { css: string; files: OutputFile[] } {
  const selectors = new SelectorMap(styles);
  const configured = Object.entries(styles.configured ?? {}).map(([prop, value]) => ({ prop, value }));
  const all = new Root().append(new Rule({ selector: ":root" }).append(...configured));
  const files = new Map<string, OutputFile>();
  const note = (file: string, message: string): void =>
    void folder.diagnostics.push(
      diagnose({ id: "css-left-out", severity: "info", message, hint: HINT }, file),
    );

  for (const file of new Set(styles.files)) {
    try {
      if (!folder.has(file)) continue;
      const sheet = readSheet(folder, file);
      const dropped = confine(sheet, selectors);
      const copies = copyLinkedFiles(sheet, published, folder);
      // Tried alone, so that a fault costs only its own file.
      minified(sheet);
      all.append(sheet.nodes);
      for (const copy of copies) files.set(copy.url, copy);
      if (dropped > 0)
        note(file, `Rules for the other tool's theme are left out of this stylesheet: ${dropped}.`);
    } catch (error) {
      note(
        file,
        `This stylesheet cannot be read, so it is left out: ${messageOf(error).replace(/\.$/, "")}.`,
      );
    }
  }
  linkVariables(all, styles);
  const css = minified(all);
  return { css: css && `@layer mq-tool{${css}}`, files: [...files.values()] };
}

function minified(sheet: Root): string {
  const code = Buffer.from(sheet.toString());
  const options = { filename: "styles.css", minify: true, targets: BROWSERS, errorRecovery: true };
  return lightningCss()
    .transform({ ...options, code })
    .code.toString();
}
