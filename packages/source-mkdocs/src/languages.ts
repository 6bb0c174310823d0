import { scalarText } from "@marquetry/core/kit";
import type { Redirect } from "@marquetry/site-model";
import { dataOf } from "@marquetry/source-kit";
import type { Configuration } from "./configuration/read-configuration.ts";
import { toggleOf } from "./configuration/values.ts";
import { type MkDocsPage, urlOf } from "./pages.ts";

/** Where the i18n plugin puts each language. Without the plugin, every file stays where it is. */
export class Languages {
  /** The languages that are built in a folder of their own, with their names. */
  readonly others: { locale: string; name: string }[];
  readonly main: string | undefined;
  private readonly locales: Set<string | undefined>;
  private readonly inFolders: boolean;

  constructor(site: Configuration) {
    const options = site.plugin("i18n") ?? {};
    const all = Array.isArray(options.languages) ? options.languages.map(dataOf) : [];
    this.inFolders = options.docs_structure === "folder";
    this.locales = new Set(all.map(({ locale }) => String(locale)));
    this.main = scalarText(all.find((language) => toggleOf(language.default))?.locale);
    this.others = all
      .filter(({ locale, build }) => locale !== this.main && toggleOf(build) !== false)
      .map(({ locale, name }) => ({ locale: String(locale), name: String(name ?? locale) }));
  }

  /** `a.fr.md` is `fr/a.md`, and `en/a.md` is `a.md` if English is the default. Undefined if not built. */
  placeOf(path: string): string | undefined {
    const marker = this.inFolders ? /^([^/]+)\// : /\.([^./]+)(?=\.[^./]+$)/;
    const locale = marker.exec(path)?.[1];
    if (!this.locales.has(locale)) return path;
    const bare = path.replace(marker, "");
    if (locale === this.main) return bare;
    return this.others.some((other) => other.locale === locale) ? `${locale}/${bare}` : undefined;
  }

  isTranslation = (path: string): boolean => this.others.some(({ locale }) => path.startsWith(`${locale}/`));

  /** The address of a missing translation leads to the page in the default language. */
  fallbacks(pages: MkDocsPage[], site: Configuration): Redirect[] {
    const originals = pages.filter(({ path }) => !this.isTranslation(path));
    return this.others.flatMap(({ locale }) =>
      originals.map(({ path, url }) => ({ from: urlOf(`${locale}/${path}`, site), to: url })),
    );
  }
}
