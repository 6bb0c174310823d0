import type {
  Edition,
  EditionVersion,
  LanguageSetting,
  SiteSettings,
  VersionSetting,
} from "@marquetry/site-model";
import { folderUrlOf } from "@marquetry/source-kit";

/** A version or a language, with its defaults filled in. A site that lists none has one with no `setting`. */
interface Planned<Setting> {
  setting?: Setting;
  /** Empty, or ending in a slash. */
  folder: string;
  path: string;
  own: SiteSettings;
}

export type Version = Planned<VersionSetting> & { described?: EditionVersion };
export type Language = Planned<LanguageSetting>;

/** The version of pages that belong to every version. */
export const NO_VERSION: Version = { folder: "", path: "", own: {} };

export function versionsOf({ versions = [] }: SiteSettings): Version[] {
  if (versions.length === 0) return [NO_VERSION];
  return versions.map((setting, index) => {
    const { name, label, folder, ref, path, status, notice, group, ...own } = setting;
    const rivals = versions.filter((other) => other.group === group);
    const current =
      rivals.find((other) => other.status === "current") ?? rivals.find((other) => !other.status);
    return {
      setting,
      folder: folder ?? (index === 0 || ref ? "" : `versions/${name}`),
      path: path ?? (index === 0 ? "" : name),
      own,
      described: { name, label, status: status ?? (setting === current ? "current" : "old"), notice, group },
    };
  });
}

export function languagesOf({ languages = [] }: SiteSettings): Language[] {
  if (languages.length === 0) return [{ folder: "", path: "", own: {} }];
  return languages.map((setting, index) => {
    const { lang, label: _label, dir: _dir, folder, path, untranslated: _untranslated, ...own } = setting;
    const usual = index === 0 ? "" : lang;
    return { setting, folder: folderUrlOf(folder ?? usual).slice(1), path: path ?? usual, own };
  });
}

export const prefixOf = (language: Language, version: Version): string =>
  folderUrlOf(language.path, version.path);

export function idOf({ setting }: Language, { described }: Version): string {
  return [setting?.lang, described?.group, described?.name].filter(Boolean).join("/") || "*";
}

export function editionOf(language: Language, version: Version, site: SiteSettings): Edition {
  const prefix = prefixOf(language, version);
  const { setting } = language;
  const { header, footer } = site;
  const words = { ...language.own.words, ...version.own.words };
  return {
    id: idOf(language, version),
    prefix,
    version: version.described,
    language: setting && { lang: setting.lang, label: setting.label, dir: setting.dir },
    settings: {
      // As its own, the site's links lead to this edition's pages.
      ...(prefix !== "/" && { header, footer }),
      ...language.own,
      ...version.own,
      ...(language.own.variables && { variables: { ...language.own.variables, ...version.own.variables } }),
      ...(Object.keys(words).length > 0 && { words }),
    },
    linkPrefix: prefix === "/" ? undefined : prefix,
  };
}
