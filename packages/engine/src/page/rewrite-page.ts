import type { Diagnostic, ParseOptions } from "@marquetry/core";
import { decode, diagnose } from "@marquetry/core/kit";
import type { PageText, RoutedModel, SitePage } from "@marquetry/site-model";
import { isPageFile } from "@marquetry/source-kit";
import { hookFailure, reporterInto } from "../plugins/hook-failure.ts";
import type { SiteRegistry } from "../plugins/site-registry.ts";
import { sourceLinesOf } from "./source-lines.ts";

type Content = string | Uint8Array;

export interface RewrittenPage {
  content: Content;
  /** Reads included pages through the same hooks. */
  readFile: ParseOptions["readFile"];
  /** What the hooks reported, at the lines that the author wrote. */
  diagnostics: Diagnostic[];
  /** For each file that was changed, the written line of each of its new lines. */
  lines: Map<string, (line: number) => number>;
}

/** Runs the plugins' `site.rewrite` on a page. Content that none of them changes stays as it is. */
export function rewritePage(
  content: Content,
  page: SitePage,
  options: ParseOptions,
  { site, registry }: { site: RoutedModel; registry: SiteRegistry },
): RewrittenPage {
  const diagnostics: Diagnostic[] = [];
  const lines: RewrittenPage["lines"] = new Map();

  function rewrite(original: Content, file: string, included: boolean): Content {
    let written: string | undefined;
    let changed: string | undefined;
    const subject: PageText = {
      site,
      page,
      file,
      included,
      // Most sites rewrite nothing, and are spared the decoding.
      get text() {
        written ??= textOf(original, file);
        return changed ?? written;
      },
      parse: (text) =>
        registry.marquetry.parse(text, { ...options, file, inlinePositions: true, transforms: false }),
      readFile(path) {
        const found = options.readFile?.(path);
        return found === undefined ? undefined : textOf(found, path);
      },
      report: (problem, where = file, at = undefined) => reporterInto(diagnostics)(problem, where, at),
    };
    for (const { plugin, hooks } of registry.hooks) {
      try {
        const result: unknown = hooks.rewrite?.(subject);
        if (result === undefined) continue;
        if (typeof result !== "string")
          throw new TypeError("it must return text or nothing, and not be async");
        if (result !== subject.text) changed = result;
      } catch (error) {
        diagnostics.push(diagnose(hookFailure(plugin, "site.rewrite", error), file));
      }
    }
    if (changed === undefined) return original;
    if (typeof original !== "string") diagnostics.push(...decode(original, file).diagnostics);
    lines.set(file, sourceLinesOf(written ?? "", changed));
    return changed;
  }

  function readFile(path: string): Content | undefined {
    const found = options.readFile?.(path);
    return found !== undefined && isPageFile(path) ? rewrite(found, path, true) : found;
  }

  const isTree = page.dialect === "json";
  const own = isTree ? content : rewrite(content, page.from ?? page.file, false);
  return { content: own, readFile, diagnostics, lines };
}

function textOf(content: Content, file: string): string {
  const text = typeof content === "string" ? content : (decode(content, file).text ?? "");
  return text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
}
