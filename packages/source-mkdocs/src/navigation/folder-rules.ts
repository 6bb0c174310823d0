import type { Problem } from "@marquetry/core";
import { scalarText } from "@marquetry/core/kit";
import type { SiteFolder } from "@marquetry/site-model";
import { type Data, dataOf, reportAtLine } from "@marquetry/source-kit";
import type { Configuration } from "../configuration/read-configuration.ts";
import { textsOf, toggleOf } from "../configuration/values.ts";
import { readYamlFile } from "../configuration/yaml-file.ts";
import { FOLDER_FILES } from "./folder-files.ts";
import { type Item, itemsOf } from "./items.ts";
import { literateItems } from "./literate.ts";

/** What holds for the folders below too. */
export interface InheritedRules {
  descending?: boolean;
  natural?: boolean;
  ignoreCase?: boolean;
  byTitle?: boolean;
  sections?: string;
  /** A folder with one entry gives way to it. */
  collapse?: boolean;
  keepNames?: boolean;
  indexTitles?: boolean;
  appendUnmatched?: boolean;
  ignore?: string[];
}

/** What a navigation plugin's file says of its folder. */
export interface FolderRules extends InheritedRules {
  title?: string;
  hide?: boolean;
  collapseSelf?: boolean;
  items?: Item[];
  report?(problem: Problem, text: string): void;
}

/** `path` is the folder's, from the first of the `starts` in `docs_dir` that has a file of rules for it. */
export function readFolderRules(
  folder: SiteFolder,
  site: Configuration,
  path: string,
  starts: string[],
  parent: FolderRules = startingRules(site),
): FolderRules {
  const inherited = { ...parent, title: undefined, hide: false, collapseSelf: undefined, items: undefined };
  const literate = literateFile(site);
  const find = (name: string) =>
    starts.map((start) => folder.spellingOf(site.root + start + path + name)).find(Boolean);
  const listing = literate && find(literate);
  if (listing) {
    return {
      ...inherited,
      items: literateItems(folder.readText(listing) ?? ""),
      report: (problem, text) => reportAtLine(folder, listing, (line) => line.includes(text), problem),
    };
  }

  const names = Object.entries(FOLDER_FILES).flatMap(([plugin, usual]) => {
    const options = site.file === undefined ? {} : site.plugin(plugin);
    return options ? [scalarText(options.filename) ?? usual] : [];
  });
  const file = names.map(find).find(Boolean);
  if (file === undefined) return inherited;
  const { data, report } = readYamlFile(folder, file);
  const listed = data.nav ?? (data.arrange && [data.arrange, "..."]);
  return {
    ...inherited,
    ...inheritedRulesIn(data, parent),
    title: scalarText(data.title),
    hide: toggleOf(data.hide),
    collapseSelf: toggleOf(data.collapse),
    items: listed ? itemsOf(listed) : undefined,
    report,
  };
}

export function literateFile(site: Configuration): string | undefined {
  const options = site.plugin("literate-nav");
  return options && (scalarText(options.nav_file) ?? "SUMMARY.md");
}

function startingRules(site: Configuration): InheritedRules {
  const usual = { natural: site.plugin("awesome-nav") !== undefined };
  return { ...usual, ...inheritedRulesIn(site.plugin("awesome-pages") ?? {}, usual) };
}

/** The two plugins spell the same things differently. */
function inheritedRulesIn(data: Data, parent: InheritedRules): InheritedRules {
  const sort = dataOf(data.sort);
  const is = (value: unknown, wanted: string) => (value ? value === wanted : undefined);
  const rules: InheritedRules = {
    descending: is(sort.direction ?? data.order, "desc"),
    natural: is(sort.type ?? data.sort_type, "natural"),
    byTitle: is(sort.by ?? data.order_by, "title"),
    ignoreCase: toggleOf(sort.ignore_case ?? data.ignore_case),
    sections:
      scalarText(sort.sections) ?? (data.order || data.sort_type || data.order_by ? "mixed" : undefined),
    collapse: toggleOf(data.flatten_single_child_sections ?? data.collapse_single_pages),
    keepNames: toggleOf(data.preserve_directory_names),
    indexTitles: toggleOf(data.use_index_title),
    appendUnmatched: toggleOf(data.append_unmatched),
    ignore: data.ignore
      ? textsOf(data.ignore).flatMap((glob) => (glob === "$inherit" ? (parent.ignore ?? []) : glob))
      : undefined,
  };
  return Object.fromEntries(Object.entries(rules).filter(([, value]) => value !== undefined));
}
