import type { Diagnostic } from "@marquetry/core";
import type { OutputFile } from "@marquetry/site-model";
import { compareText, outputFileOf } from "@marquetry/source-kit";
import type { HookValues } from "../page/page-hooks.ts";
import type { PageRenderer } from "../page/page-renderer.ts";
import { hookFailure, reporterInto } from "../plugins/hook-failure.ts";
import { PluginWriter } from "./plugin-writer.ts";

export interface Emitted {
  plugin: string;
  files: OutputFile[];
  diagnostics: Diagnostic[];
}

export interface CollectedPage {
  url: string;
  collected?: HookValues;
}

/** Runs the `emit` of the plugin at one place among those with hooks. What it writes is kept in memory. */
export async function emit(renderer: PageRenderer, index: number, pages: CollectedPage[]): Promise<Emitted> {
  const { site, registry } = renderer;
  const { plugin = "", hooks } = registry.hooks[index] ?? {};
  const diagnostics: Diagnostic[] = [];
  if (!hooks?.emit) return { plugin, files: [], diagnostics };

  const report = reporterInto(diagnostics);
  const writer = new PluginWriter(renderer, plugin, report);
  const collected = pages
    .map((page) => ({ url: page.url, value: page.collected?.[index] }))
    .filter(({ value }) => value !== undefined)
    .sort((left, right) => compareText(left.url, right.url));
  try {
    await hooks.emit({ site, collected, has: writer.has, write: writer.write, report });
  } catch (error) {
    report(hookFailure(plugin, "site.emit", error));
  }
  return { plugin, files: writer.close(), diagnostics };
}

/** Every plugin's `emit`, side by side. Of two that write one path, the earlier keeps it. */
export async function emitAll(
  renderer: PageRenderer,
  pages: CollectedPage[],
): Promise<Omit<Emitted, "plugin">> {
  const results = await Promise.all(renderer.registry.hooks.map((_, index) => emit(renderer, index, pages)));
  const diagnostics = results.flatMap((result) => result.diagnostics);
  const writers = new Map<string, string>();
  const files = results.flatMap(({ plugin, files: written }) =>
    written.filter(({ url }) => {
      const earlier = writers.get(outputFileOf(url));
      if (earlier === undefined) return writers.set(outputFileOf(url), plugin);
      const message = `The plugins "${earlier}" and "${plugin}" both write \`${url}\`, and the first one's is kept.`;
      reporterInto(diagnostics)({
        id: "plugin-clash",
        severity: "error",
        message,
        hint: "Change one's path.",
      });
      return false;
    }),
  );
  return { files, diagnostics };
}
