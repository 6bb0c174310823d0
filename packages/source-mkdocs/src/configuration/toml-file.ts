import { isRecord } from "@marquetry/core/kit";
import type { SiteFolder } from "@marquetry/site-model";
import { type Data, dataOf, readTomlFile, reportAtLine } from "@marquetry/source-kit";
import { MATERIAL_EXTENSIONS } from "@marquetry/syntax-mkdocs";
import type { YamlFile } from "./yaml-file.ts";

/** TOML takes the dots in an extension's name for nested tables. */
const PACKAGE = /^(?:pymdownx(?:\.blocks)?|(?:zensical|material|markdown)(?:\.extensions)?)$/;

/** Reads `zensical.toml` as the `mkdocs.yml` that says the same. Throws if it is not TOML. */
export function readZensicalFile(folder: SiteFolder, file: string): YamlFile {
  const { data } = readTomlFile(folder, file);
  const project = dataOf(data.project ?? data);
  const { theme = {}, markdown_extensions: extensions = MATERIAL_EXTENSIONS } = project;
  const text = folder.quiet().readText(file) ?? "";
  return {
    data: {
      ...project,
      theme: isRecord(theme) ? { name: "material", ...theme } : theme,
      markdown_extensions: isRecord(extensions) ? Object.fromEntries(extensionsIn(extensions)) : extensions,
    },
    mentions: (written) => text.includes(written),
    report: (problem, written) =>
      reportAtLine(folder, file, (line) => !/^\s*#/.test(line) && line.includes(written), problem),
  };
}

function extensionsIn(table: Data, start = ""): [string, Data][] {
  return Object.entries(table).flatMap(([key, value]): [string, Data][] => {
    const name = start + key;
    if (PACKAGE.test(name)) return extensionsIn(dataOf(value), `${name}.`);
    const options = dataOf(value);
    const { object, kwds } = dataOf(options.slugify);
    return [[name, object ? { ...options, slugify: { python: object, kwds } } : options]];
  });
}
