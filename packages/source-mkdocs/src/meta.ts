import { isRecord, scalarText } from "@marquetry/core/kit";
import type { SiteFolder } from "@marquetry/site-model";
import { type Data, folderOf, type PageHeader } from "@marquetry/source-kit";
import type { Configuration } from "./configuration/read-configuration.ts";
import { readYamlFile } from "./configuration/yaml-file.ts";

/** Returns what adds to a page's front matter what the meta plugin's files give its folder and those above. */
export function metaReader(folder: SiteFolder, site: Configuration): (header: PageHeader) => PageHeader {
  const options = site.plugin("meta");
  if (!options) return (header) => header;
  const name = scalarText(options.meta_file) ?? ".meta.yml";
  const known = new Map<string, Data>();

  function metaIn(directory: string): Data {
    const kept = known.get(directory);
    if (kept) return kept;
    const outer = directory.length > site.root.length ? metaIn(folderOf(directory.slice(0, -1))) : {};
    const file = directory + name;
    const meta = folder.has(file) ? joined(outer, readYamlFile(folder, file).data) : outer;
    known.set(directory, meta);
    return meta;
  }
  return (header) => ({
    ...header,
    frontmatter: joined(metaIn(folderOf(header.file)), header.frontmatter) as PageHeader["frontmatter"],
  });
}

/** Lists are joined, and tables merged at every depth. */
function joined(outer: Data, inner: Data): Data {
  const entries = Object.entries(inner).map(([key, value]) => {
    const above = outer[key];
    if (Array.isArray(above) && Array.isArray(value)) return [key, [...new Set([...above, ...value])]];
    return [key, isRecord(above) && isRecord(value) ? joined(above, value) : value];
  });
  return { ...outer, ...Object.fromEntries(entries) };
}
