import { posix } from "node:path";
import { nearest } from "@marquetry/core/kit";
import type { RoutedModel, SiteFile } from "@marquetry/site-model";
import { folderOf, nameOf } from "@marquetry/source-kit";
import type { PageLink } from "./resolve-links.ts";

/** Each search for a misspelt name reads every name. This many comparisons take a fraction of a second. */
const COMPARISON_BUDGET = 300_000;

const PICTURE = /\.(?:svg|png|jpe?g|gif|webp|avif|ico)$/i;

const plainName = (path: string) =>
  nameOf(path.replace(/\/$/, ""))
    .replace(/\.\w+$/, "")
    .toLowerCase();

/** Guesses what broken links meant. A flood of them gets fewer guesses, not a slow build. */
export class Suggestions {
  private readonly site: RoutedModel;
  private readonly byName = new Map<boolean, Map<string, SiteFile[]>>();
  private readonly nearestNames = new Map<string, string | undefined>();
  private budget = COMPARISON_BUDGET;

  constructor(site: RoutedModel) {
    this.site = site;
  }

  /** The path to write instead: a file of that name in another folder, or of a name like it. */
  pathFor(link: PageLink): string | undefined {
    const wantsFile = link.embedded || /\.(?!(?:mdx?|mq|html)$)[a-z]\w*$/i.test(link.path);
    const known = this.namesOf(wantsFile);
    const name = plainName(link.path);
    const key = `${wantsFile}:${name}`;
    if (!this.nearestNames.has(key)) {
      this.nearestNames.set(key, known.has(name) ? name : this.nearestOf(name, known));
    }
    const alike = known.get(this.nearestNames.get(key) ?? "") ?? [];
    const namesakes = PICTURE.test(link.path) ? alike.filter(({ file }) => PICTURE.test(file)) : alike;
    if (namesakes.length === 0) return undefined;
    this.budget -= namesakes.length;
    const files = this.budget > 0 ? namesakes.map(({ file }) => file) : [];
    const file = nearest(posix.join(folderOf(link.file), link.path), files, false);
    const meant = namesakes.find((candidate) => candidate.file === file) ?? namesakes[0];
    return meant && this.pathTo(meant, link);
  }

  /** How `link` would be written to reach a page or file. */
  pathTo({ file, url }: SiteFile, link: PageLink): string {
    const { root, rootPrefixes } = this.site.links;
    if (rootPrefixes.some((prefix) => file.startsWith(prefix))) return url;
    if (link.path.startsWith("/") && file.startsWith(root)) return `/${file.slice(root.length)}`;
    return posix.relative(`/${folderOf(link.file)}`, `/${file}`);
  }

  nearestOf(name: string, known: Set<string> | Map<string, unknown>): string | undefined {
    this.budget -= known.size;
    return this.budget > 0 ? nearest(name, known.keys()) : undefined;
  }

  private namesOf(files: boolean): Map<string, SiteFile[]> {
    let names = this.byName.get(files);
    if (!names) {
      names = new Map();
      for (const item of files ? this.site.files : this.site.pages) {
        const name = plainName(item.file);
        if (!names.has(name)) names.set(name, []);
        names.get(name)?.push(item);
      }
      this.byName.set(files, names);
    }
    return names;
  }
}
