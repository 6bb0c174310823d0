import { posix } from "node:path";
import { isRecord } from "@marquetry/core/kit";
import type { JinjaRule, SiteFolder } from "@marquetry/site-model";
import { type Data, dataOf, folderOf, listOf, readDataFile, stringOf } from "@marquetry/source-kit";
import { type Configuration, folderNamed, merge } from "./configuration/read-configuration.ts";
import { textsOf, toggleOf } from "./configuration/values.ts";

export const ZENSICAL_MACROS = "zensical.extensions.macros";
const DATA_FILE = /\.(?:ya?ml|json)$/i;

/** What the plugins `macros` and `markdownextradata` give to a page's Jinja. */
export function jinjaOf(folder: SiteFolder, site: Configuration): JinjaRule | undefined {
  const extension = site.markdown_extensions.find(({ name }) => name === ZENSICAL_MACROS);
  const macros = site.plugin("macros") ?? extension?.options;
  const extraData = site.plugin("markdownextradata");
  if (!macros && !extraData) return undefined;

  const { file: _file, root, plugin: _plugin, report: _report, ...settings } = site;
  const extra = { ...site.extra, ...(extraData && dataFolders(folder, site, extraData)) };
  const config = { ...settings, extra };
  const values = merge(
    { ...(extraData && config), ...extra, extra, config },
    includedYaml(folder, site, macros),
  );
  const marks = (kind: string, ...usual: [string, string]): [string, string] => {
    const named = (end: string) =>
      stringOf(
        macros?.[`j2_${kind}_${end}_string`] ?? dataOf(extraData?.jinja_options)[`${kind}_${end}_string`],
      );
    return [named("start") || usual[0], named("end") || usual[1]];
  };
  const includes = stringOf(macros?.include_dir);
  return {
    values: JSON.parse(JSON.stringify(values)),
    includeFolder: includes ? folderNamed(folder, site.file, includes) : root,
    delimiters: {
      variable: marks("variable", "{{", "}}"),
      block: marks("block", "{%", "%}"),
      comment: marks("comment", "{#", "#}"),
    },
    onRequest: toggleOf(macros?.render_by_default ?? true) === false,
    hasUnrunFunctions: macros && reportPython(folder, site, macros),
  };
}

const beside = ({ file = "" }: Configuration, path: string): string => posix.join(folderOf(file), path);

/** Each entry is a file, or a name and the file whose content gets that name. */
function includedYaml(folder: SiteFolder, site: Configuration, macros: Data = {}): Data {
  const listed = isRecord(macros.include_yaml) ? [macros.include_yaml] : listOf(macros.include_yaml);
  const entries = listed.flatMap((entry) => (isRecord(entry) ? Object.entries(entry) : [["", entry]]));
  return entries.reduce((values: Data, [name, written]) => {
    const file = beside(site, String(written));
    if (folder.has(file)) {
      const data = readDataFile(folder, file);
      return merge(values, name ? { [String(name)]: data } : dataOf(data));
    }
    const message = `\`include_yaml\` names \`${written}\`, which is not a file in this repository.`;
    const hint = "Give its path from the folder of the configuration.";
    site.report({ id: "config-invalid-value", message, hint }, String(written));
    return values;
  }, {});
}

/** `_data/a/b.yml` is `a.b`. */
function dataFolders(folder: SiteFolder, site: Configuration, options: Data): Data {
  const named = textsOf(options.data ?? []).flatMap((paths) => paths.split(","));
  const starts = named.map((path) => folderNamed(folder, site.file, path.trim()));
  let values: Data = {};
  for (const start of starts.length > 0 ? starts : [beside(site, "_data/"), `${site.root}_data/`]) {
    const files = folder.quiet().list(start);
    for (const file of files.filter((one) => DATA_FILE.test(one))) {
      const names = file.slice(start.length).replace(DATA_FILE, "").split("/");
      const nested = names.reduceRight(
        (inner: unknown, name) => ({ [name]: inner }),
        readDataFile(folder, file),
      );
      values = merge(values, dataOf(nested));
    }
  }
  return values;
}

function reportPython(folder: SiteFolder, site: Configuration, macros: Data): boolean {
  const name = stringOf(macros.module_name) ?? "main";
  const files = [`${name}.py`, `${name}/__init__.py`].filter((file) => folder.has(beside(site, file)));
  const modules = [...files, ...textsOf(macros.modules ?? [])].map((module) => `\`${module}\``);
  if (modules.length === 0) return false;
  const message = `Python is never run, so the macros, filters and variables of ${modules.join(", ")} stay as they are written.`;
  const hint = "Move values to `extra`, and write a macro in Jinja or as `components/<name>.md`.";
  site.report({ id: "macro-not-run", message, hint }, "macros");
  return true;
}
