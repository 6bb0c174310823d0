import type { Edition, MovedEntry, MovedProject } from "@marquetry/site-model";
import { editionsOf, groupedBy } from "@marquetry/source-kit";

interface Group {
  group: string;
  pages: (string | Group)[];
}

/** The languages that `docs.json` may name. */
const LANGUAGES = new Set(
  "en cn zh zh-Hans zh-Hant es fr ja jp pt pt-BR de ko it ru ro cs id ar tr hi sv no lv nl uk vi pl uz he".split(
    " ",
  ),
);

/** The value of `navigation`: languages hold versions, which hold tabs or pages. */
export function navigationOf({ site, navigation, settings, note }: MovedProject): object {
  const editions = editionsOf(site);

  function itemsOf({ label, page, href, children }: MovedEntry): Group["pages"] {
    if (href)
      note(
        `Mintlify's sidebar cannot hold the link "${label}" to ${href}.`,
        "Add it to `navbar` in `docs.json`.",
      );
    const own = page?.file ? [page.file.replace(/\.mdx$/, "")] : [];
    const below = children.flatMap(itemsOf);
    return below.length > 0 ? [{ group: label, pages: [...new Set([...own, ...below])] }] : own;
  }

  function contentOf(some: Edition[]): object {
    const entries = navigation.filter((entry) => some.includes(editions.of(entry)));
    if (!settings.tabs) return { pages: entries.flatMap(itemsOf) };
    const tabs = entries.flatMap((entry): object[] => {
      if (entry.href && entry.children.length === 0) return [{ tab: entry.label, href: entry.href }];
      const pages = itemsOf(entry).flatMap((item) => (typeof item === "string" ? item : item.pages));
      return pages.length > 0 ? [{ tab: entry.label, pages }] : [];
    });
    return { tabs };
  }

  function versionsOf(some: Edition[]): object {
    const shared = some.filter(({ version }) => !version);
    const versions = groupedBy(
      some.filter(({ version }) => version),
      ({ version }) => version?.label ?? version?.name,
    );
    if (versions.size < 2) return contentOf(some);
    return {
      versions: [...versions].map(([version, own]) => ({ version, ...contentOf([...own, ...shared]) })),
    };
  }

  const codeOf = (lang = "en"): string | undefined =>
    [...LANGUAGES].find((code) => code.toLowerCase() === lang.toLowerCase()) ??
    [...LANGUAGES].find((code) => code === lang.split("-")[0]);
  const first = codeOf(editions.first.language?.lang) ?? "en";
  const languages = groupedBy(editions.all, ({ language }) => {
    const code = codeOf(language?.lang);
    if (!code)
      note(
        `Mintlify has no language \`${language?.lang}\`, so its pages are listed with the first.`,
        "Give them a tab in `docs.json`.",
      );
    return code ?? first;
  });
  if (languages.size < 2) return versionsOf(editions.all);
  return { languages: [...languages].map(([language, own]) => ({ language, ...versionsOf(own) })) };
}
