import type { Edition, NavEntry, SiteFolder, SiteModel, SitePage, SiteSettings } from "@marquetry/site-model";
import { firstPageOf, folderUrlOf, reportUnbuilt } from "@marquetry/source-kit";
import { blogContent } from "./blog/content.ts";
import { docsTags } from "./blog/tags.ts";
import type { Configuration } from "./configuration.ts";
import type { Content } from "./content.ts";
import { type DocsContent, docsContent } from "./docs-content.ts";
import { addEditUrls } from "./edit-urls.ts";
import { furnitureSettings } from "./furniture/settings.ts";
import { type Locale, pluginPathOf } from "./locales.ts";
import { redirectsToSharedFolder } from "./missing-versions.ts";
import { withNotesOnly } from "./notes.ts";
import { isDated, showsLastUpdate } from "./page-switches.ts";
import { redirectsOf } from "./redirects.ts";
import { withLinkedPages } from "./sidebars/links.ts";
import { tabsOf } from "./sidebars/tabs.ts";
import { standaloneContent } from "./standalone-pages.ts";
import { versionsOf } from "./versions.ts";

/** All that a site has in one language. Each top-level entry of its navigation is a sidebar. */
export interface LanguageContent
  extends Content,
    Pick<SiteModel, "redirects" | "programmedHome" | "blogs" | "tagIndexes"> {
  /** Each with all its settings. The first holds what has no versions. */
  editions: (Edition & { settings: SiteSettings })[];
  docs: DocsContent[];
}

export async function languageContent(
  folder: SiteFolder,
  site: Configuration,
  locale: Locale,
): Promise<LanguageContent> {
  const { name, prefix, language, isDefault } = locale;
  const sets = site.docs.flatMap((instance) => versionsOf(folder, site.site, instance, prefix));
  const docs: DocsContent[] = [];
  for (const set of sets) docs.push(await docsContent(folder, site, locale, set));

  const editionFor = (own: DocsContent[]) => ({
    language,
    linkPrefix: isDefault ? undefined : prefix,
    settings: withNotesOnly(folder, () =>
      furnitureSettings(folder, site, locale, [...new Set([...own, ...docs])]),
    ),
  });
  const common = { ...editionFor([]), id: name, prefix };
  const editions: LanguageContent["editions"] = [common];
  const navigation: NavEntry[] = [];
  const commonLabels = new Set<string>();
  for (const part of docs) {
    const { id, url, version } = part.set;
    const isVersioned = sets.filter((set) => set.id === id).length > 1;
    const edition = isVersioned
      ? { ...editionFor([part]), id: `${name}/${id}/${version.name}`, prefix: url, version }
      : common;
    if (isVersioned) editions.push(edition);
    const tabs = tabsOf(part, linkLabelsOf(edition.settings, prefix), isVersioned ? new Set() : commonLabels);
    navigation.push(...inEdition(edition.id, tabs));
    inEdition(edition.id, part.pages);
    for (const page of part.pages)
      if (!part.shown.has(page.file)) page.furniture = { ...page.furniture, sidebar: false };
  }

  const blogs = site.blogs.map((instance) => {
    const translated = isDefault ? undefined : `${pluginPathOf(locale, "blog", instance.options.id)}/`;
    const blog = blogContent(folder, site, { ...instance, prefix, translated, edition: name });
    addEditUrls(folder, site, { ...instance, translated }, blog.pages);
    if (isDated(site) && !showsLastUpdate(instance.options))
      for (const page of blog.pages) page.updated = false;
    return blog;
  });
  const standalone = site.pages.map((instance) => standaloneContent(folder, site, locale, instance));
  for (const part of [...blogs, ...standalone]) {
    inEdition(name, part.pages);
    navigation.push(...inEdition(name, part.navigation));
  }

  const parts = [...docs, ...blogs, ...standalone];
  const pages = parts.flatMap((part) => part.pages);
  const unbuilt: string[] = [];
  const linked = withLinkedPages(navigation, pages, prefix, unbuilt);
  const at = site.file ?? sets[0]?.sidebarFile ?? ".";
  reportUnbuilt(folder, [...new Set(unbuilt)], "Pages that the sidebars link to", at);
  return {
    editions,
    docs,
    pages,
    files: parts.flatMap(({ files }) => files),
    navigation: linked,
    blogs: blogs.flatMap(({ blog }) => blog ?? []),
    tagIndexes: docs.flatMap((part) => docsTags(folder, part.set, part.pages)),
    redirects: [
      ...redirectsOf(folder, site, locale, pages),
      ...docs.flatMap((part) => redirectsToSharedFolder(part.set, part.pages)),
      ...toFirstPage(prefix, linked, pages),
    ],
    programmedHome: standalone.find((part) => part.programmedHome)?.programmedHome,
  };
}

function inEdition<Member extends { edition?: string }>(id: string, members: Member[]): Member[] {
  for (const member of members) member.edition = id;
  return members;
}

/** What the header calls each page that it leads to. */
function linkLabelsOf({ header = [] }: SiteSettings, prefix: string): Map<string, string> {
  const links = [...header, ...header.flatMap(({ items = [] }) => items)];
  const urlOf = (href: string): string => folderUrlOf(href.startsWith(prefix) ? "" : prefix, href);
  return new Map(
    links
      .toReversed()
      .flatMap(({ href, label }) => (href ? [[urlOf(href), label] as const] : []))
      .reverse(),
  );
}

/** A language that has no home page opens at its docs. */
function toFirstPage(from: string, navigation: NavEntry[], pages: SitePage[]): SiteModel["redirects"] {
  const first = firstPageOf(navigation);
  const to = pages.find(({ file }) => file === first)?.url;
  return to === undefined || pages.some(({ url }) => url === from) ? [] : [{ from, to }];
}
