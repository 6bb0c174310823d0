import { posix } from "node:path";
import type { PythonReference } from "@marquetry/site-model";
import { dataOf, folderOf, stringOf } from "@marquetry/source-kit";
import type { Configuration } from "../configuration/read-configuration.ts";
import { textsOf } from "../configuration/values.ts";

/** What mkdocstrings or mkautodoc is told. `found` are the folders of the modules that get pages of their own. */
export function pythonOf(site: Configuration, found: string[]): PythonReference | undefined {
  const extension = site.markdown_extensions.find(({ name }) => name === "mkdocstrings")?.options;
  const plugin = site.plugin("mkdocstrings") ?? extension ?? site.plugin("api-autonav");
  const autodoc = site.markdown_extensions.some(({ name }) => name === "mkautodoc");
  if (!plugin && !autodoc) return undefined;
  const handler = dataOf(dataOf(plugin?.handlers).python);
  const paths = textsOf(handler.paths ?? ".").map((path) => posix.join(folderOf(site.file ?? ""), path));
  const options = { ...dataOf(handler.selection), ...dataOf(handler.rendering), ...dataOf(handler.options) };
  return {
    paths: [...paths, ...found],
    options: JSON.parse(JSON.stringify(options)),
    defaultHandler: stringOf(plugin?.default_handler),
    autodoc: !plugin,
    findsHeadings: site.plugin("autorefs") !== undefined,
  };
}
