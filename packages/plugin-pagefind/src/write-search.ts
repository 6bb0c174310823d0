import type { EmitContext } from "@marquetry/site-model";
import { outputFileOf, reasonOf, remedyFor } from "@marquetry/source-kit";
import { buildSearchAssets } from "@marquetry/themes/kit";
import { runPagefind } from "./pagefind.ts";

/** Writes the dialog, and the index of the collected documents. If there can be no index, that is a warning. */
export async function writeSearch(context: EmitContext<string>, folder: string): Promise<void> {
  const engine = new URL("../src/browser/engine.ts", import.meta.url);
  const [assets] = await Promise.all([buildSearchAssets(engine), writeIndex(context, folder)]);
  for (const [name, text] of assets) context.write(folder + name, text);
}

async function writeIndex(
  { site, collected, write, report }: EmitContext<string>,
  folder: string,
): Promise<void> {
  try {
    const documents = collected.map(({ url, value }): [string, string] => [outputFileOf(url), value]);
    for (const [path, content] of await runPagefind(documents, site.settings.lang ?? "en"))
      write(folder + path, content);
  } catch (error) {
    const message = `The site has no search index, because Pagefind failed: ${reasonOf(error)}.`;
    const hint = remedyFor(
      error,
      "Install Marquetry again with its optional dependencies, or build with `--no-search`.",
    );
    report({ id: "search-unavailable", message, hint });
  }
}
