import type { Edition, RoutedModel } from "@marquetry/site-model";
import { type Editions, editionsOf, publicUrlOf } from "@marquetry/source-kit";
import type { HeaderLink, Notice, SurroundingsView } from "../view/surroundings.ts";
import { languageName } from "./language-name.ts";
import type { PageContext } from "./page-context.ts";

/** What all pages of an edition share. */
interface Relatives {
  versions: Edition[];
  languages: Edition[];
  /** Where a reader lands whose page it does not have. */
  entryUrl: string;
  homeUrl: string;
}

/** Leads from a page to its other versions and languages. */
export class EditionChoices {
  private readonly site: RoutedModel;
  private readonly editions: Editions;
  private readonly known = new Map<Edition, Relatives>();

  constructor(site: RoutedModel) {
    this.site = site;
    this.editions = editionsOf(site);
  }

  homeUrlOf(edition: Edition): string {
    return this.relativesOf(edition).homeUrl;
  }

  viewOf(context: PageContext): Partial<SurroundingsView> {
    if (this.editions.all.length === 1) return { notices: this.noticesOf(context) };
    const { edition } = context;
    const { versions, languages } = this.relativesOf(edition);
    const choice = (other: Edition, label: string, isOwn: boolean): HeaderLink => ({
      label,
      href: this.hrefIn(other, context),
      current: isOwn ? "part" : undefined,
    });
    const shown = edition.version ? edition : versions.find(isCurrent);
    return {
      versions: versions.map((other) => choice(other, versionName(other), other === shown)),
      languages: languages.map((other) => {
        const { lang = "", label = languageName(lang) } = other.language ?? {};
        return { ...choice(other, label, lang === edition.language?.lang), lang };
      }),
      notices: this.noticesOf(context),
      alternates: this.alternatesOf(context),
    };
  }

  private noticesOf(context: PageContext): Notice[] {
    const { page, edition, words } = context;
    const { version } = edition;
    const notices: Notice[] = [];
    if (page.file && version && version.status !== "current" && version.notice !== false) {
      const current = this.relativesOf(edition).versions.find(isCurrent);
      const link = current && {
        label: words("version_current_link", { version: versionName(current) }),
        href: this.hrefIn(current, context),
      };
      const text = words(`version_${version.status}`, { version: versionName(edition) });
      notices.push({ kind: "version", text, link });
    }
    if (this.editions.isUntranslated(page)) notices.push({ kind: "language", text: words("untranslated") });
    return notices;
  }

  private alternatesOf({ page, edition, settings, hrefOf }: PageContext): SurroundingsView["alternates"] {
    const alternates = this.relativesOf(edition).languages.flatMap((other) => {
      const isSameVersion = other.version?.name === edition.version?.name;
      const url = isSameVersion && this.editions.counterpart(page, other)?.url;
      if (!url || !other.language) return [];
      return { lang: other.language.lang, href: publicUrlOf(url, settings) ?? hrefOf(url) };
    });
    const [first, second] = alternates;
    return first && second ? [...alternates, { ...first, lang: "x-default" }] : [];
  }

  private hrefIn(other: Edition, { page, hrefOf }: PageContext): string {
    const same = page.file ? this.editions.counterpart(page, other) : undefined;
    return hrefOf(same?.url ?? this.relativesOf(other).entryUrl);
  }

  private relativesOf(edition: Edition): Relatives {
    const known = this.known.get(edition);
    if (known) return known;
    const { editions } = this;
    const inLanguage = editions.all.filter(({ language }) => language?.lang === edition.language?.lang);
    // Pages of no version, such as a blog's, offer the versions of the main docs.
    const versioned = edition.version ? edition : inLanguage.find(({ version }) => version);
    const top = inLanguage.find(({ version, prefix }) => !version && edition.prefix.startsWith(prefix));
    const relatives = {
      versions: versioned ? editions.versionsOf(versioned) : [],
      languages: editions.languagesOf(edition),
      entryUrl: editions.homeOf(edition)?.url ?? edition.prefix,
      homeUrl: this.topOf(top ?? edition),
    };
    this.known.set(edition, relatives);
    return relatives;
  }

  private topOf(edition: Edition): string {
    const { prefix } = edition;
    const top = this.site.pages.find(({ url }) => url === prefix || url === `${prefix}index.html`);
    if (top || prefix === "/") return top?.url ?? prefix;
    return this.editions.homeOf(edition)?.url ?? "/";
  }
}

const isCurrent = ({ version }: Edition): boolean => version?.status === "current";
const versionName = ({ version }: Edition): string => version?.label ?? version?.name ?? "";
