import type { SiteFolder } from "@marquetry/site-model";
import { dataOf, listOf, reportUnreadPlugins } from "@marquetry/source-kit";
import { instancesOf } from "./plugins.ts";

/** Plugins whose options are read, or whose work Marquetry does in its own way. */
const COVERED =
  /classic$|content-(?:docs|blog|pages)|client-redirects|sitemap|mermaid|search|remark-math|rehype-katex|npm2yarn|openapi-docs/;
const MARKDOWN_LISTS = [
  "beforeDefaultRemarkPlugins",
  "remarkPlugins",
  "beforeDefaultRehypePlugins",
  "rehypePlugins",
];

/** `written` is the configuration with its unknowns, which tell what package a plugin is from. */
export function reportUnread(folder: SiteFolder, file: string, written: unknown): void {
  const config = dataOf(written);
  const { presets, themes } = config;
  const contents = (["docs", "blog", "pages"] as const).flatMap((content) => instancesOf(config, content));
  // A plugin that wraps a content plugin is read as that one.
  const plugins = listOf(config.plugins).filter((entry) => !contents.includes(dataOf(listOf(entry)[1])));
  const ofMarkdown = MARKDOWN_LISTS.map((key) => [key, contents.flatMap((options) => listOf(options[key]))]);
  reportUnreadPlugins(folder, file, { presets, plugins, themes, ...Object.fromEntries(ofMarkdown) }, COVERED);
}
