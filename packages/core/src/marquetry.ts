import { withoutUnsafeUrls } from "./components/url-props.ts";
import { type Diagnostic, diagnose } from "./diagnostics/diagnostic.ts";
import { Parser } from "./parse/parser.ts";
import type { ParseOptions } from "./plugin/parse-options.ts";
import type { Plugin, PluginContext, RenderResult, RenderTargets, Report } from "./plugin/plugin.ts";
import { Registry } from "./registry.ts";
import type { Document } from "./tree/document.ts";
import { placeOfThrow } from "./tree/walk.ts";

export interface Marquetry {
  readonly registry: Registry;
  /** Never throws because of what a page says: faults are the document's `diagnostics`. */
  parse(input: string | Uint8Array, options?: ParseOptions): Document;
  render<Target extends string>(
    document: Document,
    target: Target,
    options?: Target extends keyof RenderTargets ? RenderTargets[Target] : object,
  ): RenderResult;
}

export function createMarquetry(plugins: readonly Plugin[] = []): Marquetry {
  const registry = new Registry(plugins);
  const parser = new Parser(registry);
  const parse: Marquetry["parse"] = (input, options = {}) => parser.parse(input, options);
  return {
    registry,
    parse,
    render(document, target, options) {
      const diagnostics: Diagnostic[] = [];
      const report: Report = (problem, node, file) => {
        diagnostics.push(diagnose(problem, file ?? document.file, node?.position));
      };
      const renderer = registry.renderer(target);
      try {
        const output = renderer.render(
          prepared(document, options, { registry, report }),
          (options ?? {}) as never,
          { registry, report, parse },
        );
        if (typeof output !== "string")
          throw new TypeError("`render` must return a string, and not be async");
        return { output, diagnostics };
      } catch (error) {
        const { node, file } = placeOfThrow(error);
        report(registry.failure(`renderer:${target}`, error), node, file);
        return { output: "", diagnostics };
      }
    },
  };
}

/** A program may make a document by hand, or change its dialect, so this is worked out for each rendering. */
function prepared(document: Document, options: object | undefined, context: PluginContext): Document {
  const guide = context.registry.dialects.get(document.dialect ?? "")?.guide;
  const safe = (options as { safe?: boolean } | undefined)?.safe ?? document.safe;
  const tree = safe ? withoutUnsafeUrls(document.tree, context) : document.tree;
  return guide === document.guide && tree === document.tree ? document : { ...document, guide, tree };
}
