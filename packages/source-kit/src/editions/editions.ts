import type { Edition, NavEntry, SiteModel, SitePage, SiteSettings } from "@marquetry/site-model";
import { firstPageOf } from "../navigation/entries.ts";

const ONLY_EDITION: Edition = { id: "", prefix: "/" };
const known = new WeakMap<SiteModel, Editions>();

/** Answers questions about a model's versions and languages. The model must not change afterwards. */
export function editionsOf(site: SiteModel): Editions {
  const editions = known.get(site) ?? new Editions(site);
  known.set(site, editions);
  return editions;
}

export class Editions {
  /** A plain site has one. */
  readonly all: Edition[];
  readonly first: Edition;
  private readonly site: SiteModel;
  private readonly byId: Map<string, Edition>;
  private readonly settings = new Map<Edition, SiteSettings>();
  private byKey?: Map<Edition, Map<string, SitePage>>;
  private byFile?: Map<string, SitePage>;

  constructor(site: SiteModel) {
    this.site = site;
    this.all = site.editions?.length ? site.editions : [ONLY_EDITION];
    this.first = this.all[0] ?? ONLY_EDITION;
    this.byId = new Map(this.all.map((edition) => [edition.id, edition]));
  }

  /** The edition of a page, or of an entry at the top of the navigation. */
  of(member: { edition?: string }): Edition {
    return (member.edition !== undefined && this.byId.get(member.edition)) || this.first;
  }

  /** The site's settings, with the edition's language and its own settings over them. */
  settingsOf(edition: Edition): SiteSettings {
    const { language, settings: own } = edition;
    const { settings: site } = this.site;
    const dir = language?.dir ?? (language?.lang === this.first.language?.lang ? site.dir : undefined);
    const settings = this.settings.get(edition) ?? {
      ...site,
      ...(language && { lang: language.lang, dir }),
      ...own,
      ...(own?.words && { words: { ...site.words, ...own.words } }),
    };
    this.settings.set(edition, settings);
    return settings;
  }

  navigationOf(edition: Edition): NavEntry[] {
    return this.site.navigation.filter((entry) => this.of(entry) === edition);
  }

  pageNamed(file: string | undefined): SitePage | undefined {
    this.byFile ??= new Map(this.site.pages.map((page) => [page.file, page]));
    return file === undefined ? undefined : this.byFile.get(file);
  }

  /** The same page in another edition, if that has it. */
  counterpart(page: SitePage, edition: Edition): SitePage | undefined {
    return this.of(page) === edition ? page : this.pagesOf(edition).get(this.keyOf(page));
  }

  /** The page at the edition's prefix, or else its first. */
  homeOf(edition: Edition): SitePage | undefined {
    const pages = [...this.pagesOf(edition).values()];
    const atPrefix = pages.find(({ url }) => url.replace(/index\.html$/, "") === edition.prefix);
    return atPrefix ?? this.pageNamed(firstPageOf(this.navigationOf(edition))) ?? pages[0];
  }

  /** The versions of the same docs in the same language, this one among them. None if it has no version. */
  versionsOf({ version, language }: Edition): Edition[] {
    if (!version) return [];
    return this.all.filter(
      (other) =>
        other.version && other.version.group === version.group && other.language?.lang === language?.lang,
    );
  }

  /** One edition for each language: the same version if the language has it, or else its first. */
  languagesOf({ version }: Edition): Edition[] {
    const languages = new Set(this.all.flatMap(({ language }) => language?.lang ?? []));
    const isSame = (other: Edition): boolean =>
      other.version?.name === version?.name && other.version?.group === version?.group;
    return [...languages].flatMap((lang) => {
      const editions = this.all.filter(({ language }) => language?.lang === lang);
      return editions.find(isSame) ?? editions.slice(0, 1);
    });
  }

  /** What a reader of an edition searches: it, and in its language what has no version or is current elsewhere. */
  scopeOf(edition: Edition): Edition[] {
    const isRival = ({ version }: Edition): boolean =>
      version !== undefined &&
      (version.status !== "current" ||
        (edition.version !== undefined && version.group === edition.version.group));
    return this.all.filter(
      (other) => other === edition || (other.language?.lang === edition.language?.lang && !isRival(other)),
    );
  }

  /** The language of a page's text, which is not its edition's if it is untranslated. */
  languageOfText(page: SitePage): string | undefined {
    const original = this.pageNamed(page.from) ?? page;
    return original.lang ?? this.settingsOf(this.of(original)).lang;
  }

  isUntranslated(page: SitePage): boolean {
    const original = this.pageNamed(page.from);
    return original !== undefined && this.of(original).language?.lang !== this.of(page).language?.lang;
  }

  private keyOf(page: SitePage): string {
    const { prefix } = this.of(page);
    return page.key ?? (page.url.startsWith(prefix) ? page.url.slice(prefix.length) : page.url);
  }

  private pagesOf(edition: Edition): Map<string, SitePage> {
    if (!this.byKey) {
      this.byKey = new Map(this.all.map((one) => [one, new Map()]));
      for (const page of this.site.pages) this.byKey.get(this.of(page))?.set(this.keyOf(page), page);
    }
    return this.byKey.get(edition) ?? new Map();
  }
}
