import { type Diagnostic, diagnose, MarquetryError } from "../diagnostics/diagnostic.ts";
import type { FrontMatterResult } from "../front-matter/front-matter.ts";
import type { Dialect } from "../plugin/dialect.ts";
import type { ParseOptions } from "../plugin/parse-options.ts";
import type { Registry } from "../registry.ts";

/** The first of: the caller's choice, the front matter's, the extension's, the page's shape, the default. */
export function chooseDialect(
  registry: Registry,
  text: string,
  front: FrontMatterResult,
  options: ParseOptions,
  diagnostics: Diagnostic[],
): Dialect {
  const find = (choice: string | Dialect): Dialect =>
    typeof choice === "string" ? registry.dialect(choice) : choice;
  const fallback = find(options.defaultDialect ?? "auto");
  // A site hands in its own tuning of a dialect, which must survive when a page names that dialect.
  const tuned = (dialect: Dialect): Dialect => (dialect.name === fallback.name ? fallback : dialect);

  if (typeof options.dialect === "string") return tuned(find(options.dialect));
  if (options.dialect) return options.dialect;

  if (typeof front.data.dialect === "string") {
    try {
      return tuned(registry.dialect(front.data.dialect));
    } catch (error) {
      if (!(error instanceof MarquetryError)) throw error;
      diagnostics.push(diagnose(error, options.file, { line: front.source?.lines.dialect ?? 1, column: 1 }));
    }
  }

  const dialects = [...registry.dialects.values()];
  const name = options.file?.toLowerCase() ?? "";
  const implied =
    dialects.find((dialect) => dialect.extensions?.some((extension) => name.endsWith(extension))) ??
    dialects.find((dialect) => dialect.recognises?.(text));
  return implied ? tuned(implied) : fallback;
}
