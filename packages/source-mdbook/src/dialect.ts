import type { Dialect } from "@marquetry/core";
import { preset } from "@marquetry/preset";
import type { SiteFolder } from "@marquetry/site-model";
import { CONFIGURATION, readConfiguration } from "./configuration.ts";

/** The dialect of a book's pages. It reads the configuration alone, and throws if that has errors. */
export function tunedDialect(
  folder: SiteFolder,
  { output, preprocessor } = readConfiguration(folder),
): string | Dialect {
  const usual = preset().dialects?.find(({ name }) => name === "mdbook");
  if (!usual || !folder.find(CONFIGURATION)) return "mdbook";
  const mathjax = output.html["mathjax-support"] === true;
  const dollars = mathjax || "katex" in preprocessor ? { math: {} } : undefined;
  const mdbook = { mathjax, hidelines: output.html.code.hidelines };
  return { ...usual, syntaxes: { ...usual.syntaxes, mdbook, ...dollars } };
}
