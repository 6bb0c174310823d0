import type { Diagnostic } from "@marquetry/core";
import type { OutputFile, SitePage } from "@marquetry/site-model";
import { asJson, type HookValues } from "../page/page-hooks.ts";
import type { PageRenderer } from "../page/page-renderer.ts";
import { hookFailure, reporterInto } from "../plugins/hook-failure.ts";
import { PluginWriter } from "./plugin-writer.ts";

export interface Prefetched {
  values: HookValues;
  files: OutputFile[];
  diagnostics: Diagnostic[];
}

/** Lets plugins wait for what some pages need, so that drawing a page never waits in any thread. */
export async function prefetch(renderer: PageRenderer, pages: SitePage[]): Promise<Prefetched> {
  const result: Prefetched = { values: [], files: [], diagnostics: [] };
  const report = reporterInto(result.diagnostics);
  for (const [index, { plugin, hooks }] of renderer.registry.hooks.entries()) {
    if (!hooks.prefetch) continue;
    const writer = new PluginWriter(renderer, plugin, report);
    try {
      const value = await hooks.prefetch({
        site: renderer.site,
        pages,
        treeOf: (page) => renderer.treeOf(page),
        write: writer.write,
        report,
      });
      result.values[index] = asJson(value);
    } catch (error) {
      report(hookFailure(plugin, "site.prefetch", error));
    }
    result.files.push(...writer.close());
  }
  return result;
}
