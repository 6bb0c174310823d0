import type { SiteFolder } from "@marquetry/site-model";
import { dataOf, listOf, reportUnreadPlugins } from "@marquetry/source-kit";

/** Plugins whose work Marquetry does in its own way. */
const COVERED = /llms|mermaid|pagefind|search/;
const BUILD_HOOKS = ["transformHead", "transformHtml", "transformPageData", "postRender", "buildEnd"];
const MARKDOWN_HOOKS = ["preConfig", "config", "codeTransformers"];

/** `written` is the configuration with its unknowns, which tell what package a plugin is from. */
export function reportUnread(folder: SiteFolder, file: string, written: unknown): void {
  const config = dataOf(written);
  const hooks = MARKDOWN_HOOKS.filter((key) => dataOf(config.markdown)[key]).map((key) => `markdown.${key}`);
  const lists = { "vite.plugins": listOf(dataOf(config.vite).plugins).flat(), markdown: hooks };
  reportUnreadPlugins(folder, file, lists, COVERED);
  for (const hook of BUILD_HOOKS)
    if (config[hook]) reportUnreadPlugins(folder, file, { [hook]: [hook] }, COVERED);
}
