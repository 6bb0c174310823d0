import type {
  Edition,
  LanguageSetting,
  RoutedModel,
  SitePage,
  SiteSettings,
  VersionSetting,
} from "@marquetry/site-model";
import { type Editions, editionsOf, folderOf, NOT_FOUND_URL } from "@marquetry/source-kit";

/** Where one edition's pages go in a native site. */
export interface Shelf {
  /** Its folder of pages, from the new site's. */
  root: string;
  /** The URL that the native site gives that folder. */
  prefix: string;
  navigationFile: string;
  /** Its pages lie in the first version's folder, and belong to every version. */
  isShared: boolean;
}

/** What a version or language may set for itself. A version's would hide a language's, so it gets few. */
const OF_A_VERSION = ["banner", "tabs", "noindex"] as const;
const OF_A_LANGUAGE = [
  "title",
  "description",
  "header",
  "social",
  "footer",
  "banner",
  "copyright",
  "head",
  "words",
] as const;

/** Says a site's editions in the keys `versions` and `languages`, so that every page keeps its URL. */
export class Shelves {
  readonly settings: SiteSettings;
  private readonly site: RoutedModel;
  private readonly editions: Editions;
  private readonly shelves = new Map<Edition, Shelf>();

  constructor(site: RoutedModel) {
    const editions = editionsOf(site);
    this.site = site;
    this.editions = editions;
    const byLanguage = groups(editions.all, ({ language }) => language?.lang ?? "");
    const languagePaths = new Map(
      byLanguage.flatMap((group) => group.map((one) => [one, this.topOf(group)] as const)),
    );
    const below = (edition: Edition, url: string): string =>
      url.slice((languagePaths.get(edition) ?? "/").length - 1);

    const shared = editions.all.filter(({ version }) => !version);
    const versioned = editions.all.filter(({ version }) => version);
    const byVersion = groups(versioned, ({ version }) => `${version?.group}/${version?.name}`);
    const versions = byVersion.map((group, index) => {
      const members = index === 0 ? [...group, ...shared] : group;
      const path = commonFolder(members.flatMap((one) => this.urlsOf(one).map((url) => below(one, url))));
      return { group, members, path, folder: index === 0 ? "" : `versions/${folderNameOf(group)}/` };
    });

    for (const [index, group] of byLanguage.entries()) {
      for (const edition of group) {
        const { path = "/", folder = "" } = versions.find(({ members }) => members.includes(edition)) ?? {};
        const root = `${folder}pages/${index === 0 ? "" : `${edition.language?.lang}/`}`;
        this.shelves.set(edition, {
          root,
          prefix: (languagePaths.get(edition) ?? "/") + path.slice(1),
          navigationFile: `${index === 0 ? folder : root}summary.mq`,
          isShared: versions.length > 0 && !edition.version,
        });
      }
    }
    const languages = byLanguage.map((group, index) => this.languageOf(group, index, this.topOf(group)));
    this.settings = {
      ...editions.settingsOf(editions.first),
      versions: versions.length > 0 ? versions.map((one, index) => this.versionOf(one, index)) : undefined,
      languages: languages.length > 1 ? languages : undefined,
    };
  }

  of(member: { edition?: string }): Shelf {
    return this.shelves.get(this.editions.of(member)) as Shelf;
  }

  /** The `page_key` of a page that the native site would not otherwise find in the other editions. */
  keyOf(page: SitePage): string | undefined {
    const others = this.editions.all.flatMap((edition) => this.editions.counterpart(page, edition) ?? []);
    const keyAt = (one: SitePage): string => one.url.slice(this.of(one).prefix.length);
    const usual = groups(others, keyAt).toSorted((left, right) => right.length - left.length)[0]?.[0];
    return usual && keyAt(usual) !== keyAt(page) ? keyAt(usual) || "/" : undefined;
  }

  /** In a plain site, or one with a single language, nothing comes before the version. */
  private topOf(language: Edition[]): string {
    const isOnly = language.length === this.editions.all.length;
    return isOnly ? "/" : commonFolder(language.flatMap((edition) => this.urlsOf(edition)));
  }

  private urlsOf(edition: Edition): string[] {
    const pages = this.site.pages.filter(
      (page) => this.editions.of(page) === edition && page.url !== NOT_FOUND_URL,
    );
    return [edition.prefix, ...pages.map(({ url }) => url)];
  }

  private versionOf(
    { group, path, folder }: { group: Edition[]; path: string; folder: string },
    index: number,
  ): VersionSetting {
    const [edition = this.editions.first] = group;
    const { name = "", label, status, notice, group: set } = edition.version ?? {};
    return {
      name,
      label: label === name ? undefined : label,
      folder: index === 0 || folder === `versions/${name}/` ? undefined : folder.slice(0, -1),
      path: pathSetting(path, index === 0 ? "" : name),
      status: status === (index === 0 ? "current" : "old") ? undefined : status,
      notice: notice === false ? false : undefined,
      group: set,
      ...this.ownSettings(edition, OF_A_VERSION),
    };
  }

  private languageOf(group: Edition[], index: number, path: string): LanguageSetting {
    const [edition = this.editions.first] = group;
    const { lang = "en", label, dir } = edition.language ?? {};
    const showsOriginals = this.site.pages.some(
      (page) => group.includes(this.editions.of(page)) && this.editions.isUntranslated(page),
    );
    return {
      lang,
      label,
      dir,
      path: pathSetting(path, index === 0 ? "" : lang),
      untranslated: index === 0 || showsOriginals ? undefined : false,
      ...this.ownSettings(edition, OF_A_LANGUAGE),
    };
  }

  private ownSettings<Key extends keyof SiteSettings>(
    edition: Edition,
    keys: readonly Key[],
  ): Pick<SiteSettings, Key> {
    const [own, usual] = [edition, this.editions.first].map((one) => this.editions.settingsOf(one));
    const changed = keys.filter((key) => JSON.stringify(own?.[key]) !== JSON.stringify(usual?.[key]));
    return Object.fromEntries(changed.map((key) => [key, own?.[key]])) as Pick<SiteSettings, Key>;
  }
}

/** In the order of their first members. */
function groups<Item>(items: Item[], keyOf: (item: Item) => string): Item[][] {
  const byKey = new Map<string, Item[]>();
  for (const item of items) byKey.set(keyOf(item), [...(byKey.get(keyOf(item)) ?? []), item]);
  return [...byKey.values()];
}

/** The longest path that ends in a slash, and that each of some paths starts with. */
export function commonFolder(paths: string[]): string {
  let folder = folderOf(paths[0] ?? "");
  for (const path of paths) while (!path.startsWith(folder)) folder = folderOf(folder.slice(0, -1));
  return folder;
}

function folderNameOf([edition]: Edition[]): string {
  const { group, name = "" } = edition?.version ?? {};
  return (group && group !== "default" ? `${group}-${name}` : name).replace(/^\.|[^\p{L}\p{N}._-]/gu, "-");
}

function pathSetting(path: string, usual: string): string | undefined {
  const written = path.slice(1, -1);
  return written === usual ? undefined : written || "/";
}
