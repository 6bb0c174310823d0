import type { Diagnostic } from "@marquetry/core";
import type { OutputFile } from "@marquetry/site-model";
import { compareText, outputFileOf } from "@marquetry/source-kit";
import { isPortable } from "../model/portable-urls.ts";
import type { HookValues } from "../page/page-hooks.ts";
import type { PageRenderer } from "../page/page-renderer.ts";
import { urlOfOutput } from "../plugins/assets.ts";
import { hookFailure, reporterInto } from "../plugins/hook-failure.ts";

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
  const files = new Map<string, OutputFile>();
  const diagnostics: Diagnostic[] = [];
  if (!hooks?.emit) return { plugin, files: [], diagnostics };

  const report = reporterInto(diagnostics);
  const published = [...site.files.filter(({ onlyIfLinked }) => !onlyIfLinked), ...site.pages];
  const owners = new Map(published.map(({ url, file }) => [outputFileOf(url), file]));
  const ownerOf = (path: string): string | undefined => owners.get(outputFileOf(urlOfOutput(path)));
  let isFinished = false;

  function write(path: string, content: OutputFile["content"]): void {
    if (isFinished) throw new Error(`The plugin "${plugin}" wrote \`${path}\` after its \`emit\` had ended.`);
    const url = urlOfOutput(path);
    if (!isPortable(url)) throw new Error(`Windows or a web host cannot hold the path \`${path}\``);
    if (typeof content !== "string" && !(content instanceof Uint8Array))
      throw new TypeError(`The content of \`${path}\` must be text or bytes`);
    const owner = ownerOf(path);
    if (owner === undefined) {
      files.set(url, { url, content });
      return;
    }
    const message = `This is at \`${url}\`, so the file that the plugin "${plugin}" makes there is left out.`;
    report({ id: "page-replaced", severity: "info", message, hint: "Move one of them to have both." }, owner);
  }

  const collected = pages
    .map((page) => ({ url: page.url, value: page.collected?.[index] }))
    .filter(({ value }) => value !== undefined)
    .sort((left, right) => compareText(left.url, right.url));
  try {
    await hooks.emit({ site, collected, has: (path) => ownerOf(path) !== undefined, write, report });
  } catch (error) {
    report(hookFailure(plugin, "site.emit", error));
  }
  isFinished = true;
  return { plugin, files: [...files.values()], diagnostics };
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
