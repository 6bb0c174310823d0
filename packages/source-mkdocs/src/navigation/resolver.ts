import { posix } from "node:path";
import { nearest } from "@marquetry/core/kit";
import type { NavEntry, SiteFile, SiteFolder } from "@marquetry/site-model";
import { isExternal, nameOf, outputFileOf, splitAddress } from "@marquetry/source-kit";
import type { Configuration } from "../configuration/read-configuration.ts";
import { matcherOf } from "../content.ts";
import { type MkDocsPage, titleFromName, urlOf } from "../pages.ts";
import { type FolderRules, readFolderRules } from "./folder-rules.ts";
import type { Item } from "./items.ts";
import { PageTree, parentOf, sortPaths } from "./page-tree.ts";
import { type Pattern, patternOf } from "./patterns.ts";

export interface NavigationContent {
  pages: MkDocsPage[];
  files: SiteFile[];
  /** The paths of the pages that are listed without being named. */
  listable: string[];
}

/** The list that is being read: the folder in which its paths start, and that folder's rules. */
interface Scope {
  start: string;
  rules: FolderRules;
  /** The entries that each of its patterns stands for. */
  matches: Map<Item, () => NavEntry[]>;
}

const REST: Item = { target: "...", children: [] };
const flatten = (items: Item[]): Item[] => items.flatMap((item) => [item, ...flatten(item.children)]);

/** Turns the lists of `mkdocs.yml` and of the navigation plugins into entries. */
export class NavigationResolver {
  /** The first label of each page that is given one, by its file. */
  readonly labels = new Map<string, string>();
  private readonly folder: SiteFolder;
  private readonly site: Configuration;
  private readonly pages: Map<string, MkDocsPage>;
  private readonly byOutput: Map<string, MkDocsPage | SiteFile>;
  private readonly tree: PageTree;
  private readonly rules = new Map<string, FolderRules>();
  private readonly opened = new Set<string>();

  private readonly starts: string[];

  /** `starts` are the folders of `docs_dir` in which the language keeps its files of rules. */
  constructor(
    folder: SiteFolder,
    site: Configuration,
    { pages, files, listable }: NavigationContent,
    starts: string[],
  ) {
    this.starts = starts;
    this.folder = folder;
    this.site = site;
    this.pages = new Map([
      // A translation may be listed by its own file too.
      ...pages.map((page) => [page.file.slice(site.root.length), page] as const),
      ...pages.map((page) => [page.path, page] as const),
    ]);
    this.byOutput = new Map([...files, ...pages].map((one) => [outputFileOf(one.url), one]));
    // Every language shares the addresses that `nav` names.
    for (const page of pages) {
      const output = outputFileOf(urlOf(page.path, site));
      if (page.url.endsWith(urlOf(page.path, site))) this.byOutput.set(output, page);
    }
    this.tree = new PageTree(listable);
  }

  rulesOf(path: string): FolderRules {
    const parent = path === "" ? undefined : this.rulesOf(parentOf(path));
    const rules = this.rules.get(path) ?? readFolderRules(this.folder, this.site, path, this.starts, parent);
    this.rules.set(path, rules);
    return rules;
  }

  /** What is listed by name is settled first, so that no pattern lists it again. */
  entriesIn(start: string, rules = this.rulesOf(start)): NavEntry[] {
    // Two folders may list each other.
    if (this.opened.has(start)) return [];
    this.opened.add(start);
    const items = [...(rules.items ?? []), ...(!rules.items || rules.appendUnmatched ? [REST] : [])];
    const scope: Scope = { start, rules, matches: new Map() };
    const patterns = flatten(items).flatMap((item) => {
      const pattern = this.patternIn(item, scope);
      if (!pattern && item.target) this.tree.take(this.pathOf(item.target, start));
      return pattern ? [{ item, pattern }] : [];
    });
    patterns.sort((left, right) => Number(left.pattern.last) - Number(right.pattern.last));
    const isIgnored = rules.ignore && matcherOf(...rules.ignore);
    for (const { item, pattern } of patterns) {
      const paths = this.tree.takeMatching(pattern, start).filter((path) => !isIgnored?.(path));
      scope.matches.set(item, () => this.matchedEntries(paths, start, pattern.nested));
    }
    const entries = items.flatMap((item) => this.entriesOf(item, scope));
    this.opened.delete(start);
    return entries;
  }

  private patternIn({ target = "" }: Item, { rules }: Scope): Pattern | undefined {
    try {
      return isExternal(target) ? undefined : patternOf(target);
    } catch {
      const message = `\`${target}\` is not a valid pattern, so it lists nothing.`;
      rules.report?.({ id: "nav-pattern-invalid", message, hint: "Mend the regular expression." }, target);
      return { matches: () => false, deep: false, nested: false, last: false };
    }
  }

  private pathOf(target: string, start: string): string {
    const path = posix.join(".", target.startsWith("/") ? "" : start, target.replaceAll("\\", "/"));
    return this.tree.hasFolder(`${path}/`) ? `${path}/` : path;
  }

  private entriesOf(item: Item, scope: Scope): NavEntry[] {
    const { label, target } = item;
    const matched = scope.matches.get(item)?.();
    if (matched) return label === undefined ? matched : sectionOf(label, matched);
    const children = item.children.flatMap((child) => this.entriesOf(child, scope));
    if (!target) return sectionOf(label ?? "", children);
    const [entry] = this.linkTo(target, label, scope);
    if (!entry) return sectionOf(label ?? target, children);
    return [{ ...entry, children: [...entry.children, ...children] }];
  }

  private linkTo(target: string, label: string | undefined, { start, rules }: Scope): NavEntry[] {
    const link = { kind: "item" as const, label: label ?? target, children: [] };
    if (isExternal(target)) return [{ ...link, href: target }];
    const written = [target, splitAddress(target).path].map((one) => this.pathOf(one, start));
    const path = written.find((one) => this.pages.has(one) || this.tree.hasFolder(one));
    // With a leading slash, a folder is an address.
    const address = `/${written[1]}`.replace(/^\/\.\/?$/, "/");
    const found = this.byOutput.get(outputFileOf(address)) ?? this.byOutput.get(outputFileOf(`${address}/`));
    const isAddress = found && path?.endsWith("/") && target.startsWith("/");
    const suffix = path === written[0] ? "" : splitAddress(target).suffix;
    if (path !== undefined && !isAddress) return this.entryAt(path, label, suffix);
    if (found)
      return "path" in found ? this.entryAt(found.path, label, suffix) : [{ ...link, url: found.url }];
    if (target.startsWith("/")) return [{ ...link, href: target }];

    const meant = nearest(written[0] ?? "", this.pages.keys());
    const message = `The navigation lists \`${target}\`, which is not a published page.`;
    const hint = meant ? `Did you mean \`${posix.relative(start, meant)}\`?` : "Mend its path, or remove it.";
    rules.report?.({ id: "nav-page-missing", message, hint }, target);
    return [];
  }

  private matchedEntries(paths: string[], start: string, nested: boolean): NavEntry[] {
    const headOf = (path: string) => (nested ? start + path.slice(start.length).replace(/\/.*/, "/") : path);
    const whole = new Set(paths);
    const heads = sortPaths([...new Set(paths.map(headOf))], this.rulesOf(start), this.titleOf);
    return heads.flatMap((head) => {
      if (head.endsWith("/") && this.rulesOf(head).hide) return [];
      if (whole.has(head)) return this.entryAt(head);
      const inside = paths.filter((path) => path.startsWith(head));
      return sectionOf(this.titleOf(head), this.matchedEntries(inside, head, true));
    });
  }

  private entryAt(path: string, label?: string, suffix = ""): NavEntry[] {
    const page = this.pages.get(path);
    if (page && suffix)
      return [{ kind: "item", label: label || page.title, page: page.file, suffix, children: [] }];
    if (page) {
      if (label && !this.labels.has(page.file)) this.labels.set(page.file, label);
      return [{ kind: "item", label: label || page.title, page: page.file, children: [] }];
    }
    const { collapse, collapseSelf = collapse } = this.rulesOf(path);
    const children = this.entriesIn(path);
    return collapseSelf && children.length === 1
      ? children
      : sectionOf(label ?? this.titleOf(path), children);
  }

  private titleOf = (path: string): string => {
    if (!path.endsWith("/")) return this.pages.get(path)?.title ?? path;
    const { title, keepNames, indexTitles } = this.rulesOf(path);
    const name = nameOf(path.slice(0, -1));
    const index = indexTitles ? this.pages.get(`${path}index.md`) : undefined;
    return title ?? index?.title ?? (keepNames ? name : titleFromName(name));
  };
}

function sectionOf(label: string, children: NavEntry[]): NavEntry[] {
  return children.length === 0 ? [] : [{ kind: "item", label, children }];
}
