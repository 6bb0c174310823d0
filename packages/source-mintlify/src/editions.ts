import type { Edition, HeaderItem, SitePage } from "@marquetry/site-model";
import { type Data, dataOf, fittingSettings, isExternal, listOf, stringOf } from "@marquetry/source-kit";
import { furnitureOf } from "./furniture.ts";

/** The navigation of one version in one language. */
export interface Division {
  edition: Edition;
  part: Data;
}

/** Mintlify's codes that are no language tags. */
const TAGS = new Map([
  ["cn", "zh-Hans"],
  ["jp", "ja"],
  ["ja-jp", "ja"],
  ["ua", "uk"],
]);

const USUAL_SHARE = 0.9;

interface Choice {
  language?: Data;
  version?: Data & { isDefault: boolean };
}

/** Splits a navigation by its `languages` and `versions`, which may be nested either way. The default is first. */
export function divisionsOf(navigation: Data): Division[] {
  return split(navigation, {}).map(([{ language, version }, part]) => {
    const code = stringOf(language?.language);
    const name = stringOf(version?.version);
    const own = language ? fittingSettings(furnitureOf(language)) : {};
    const edition: Edition = {
      id: [code, name].filter(Boolean).join("/"),
      prefix: "/",
      language: code ? { lang: TAGS.get(code.toLowerCase()) ?? code } : undefined,
      // Mintlify does not say whether another version is older, and shows no notice.
      version: name ? { name, status: version?.isDefault ? "current" : "old", notice: false } : undefined,
      settings: own,
    };
    return { edition, part };
  });
}

/** Versions and languages that are other sites. */
export function outsideChoicesOf(navigation: Data): HeaderItem[] {
  const lists = [navigation, dataOf(navigation.global)].flatMap((part) => [part.versions, part.languages]);
  return lists
    .flatMap(listOf)
    .map(dataOf)
    .flatMap(({ version, language, href }): HeaderItem[] => {
      const label = stringOf(version ?? language);
      return label && isExternal(String(href)) ? [{ label, href: String(href), side: "end" }] : [];
    });
}

function split(part: Data, choice: Choice): [Choice, Data][] {
  const key = ["languages", "versions"].find((name) => listOf(part[name]).length > 0);
  if (!key) return [[choice, part]];
  const { [key]: list, ...shared } = part;
  const isDefault = (item: Data): number => Number(item.default === true);
  const items = listOf(list)
    .map(dataOf)
    .filter(({ href }) => href === undefined)
    .toSorted((left, right) => isDefault(right) - isDefault(left));
  if (items.length === 0) return [[choice, shared]];
  return items.flatMap((item, index) => {
    const chosen =
      key === "languages" ? { language: item } : { version: { ...item, isDefault: index === 0 } };
    return split({ global: shared.global, openapi: shared.openapi, ...item }, { ...choice, ...chosen });
  });
}

/**
 * `mint.json` has a plain list of groups. Its tabs and anchors claim those whose pages are below their `url`,
 * and a version has those that name it or name none.
 */
export function navigationOfOlder(config: Data): Data {
  const versions = listOf(config.versions).map((one) =>
    typeof one === "string" ? { name: one } : dataOf(one),
  );
  if (versions.length === 0) return tabsOfOlder(config);
  return {
    versions: versions.map(({ name, url, default: isDefault }) => ({
      version: name,
      default: isDefault,
      ...(isExternal(String(url)) ? { href: url } : tabsOfOlder(config, stringOf(name))),
    })),
  };
}

function tabsOfOlder(config: Data, version?: string): Data {
  const fits = (item: Data): boolean => item.version === undefined || String(item.version) === version;
  const claimers = [...listOf(config.tabs), ...listOf(config.anchors)].map(dataOf).filter(fits);
  const claimerOf = (group: Data): Data | undefined =>
    claimers.find(({ url }) => `${firstPath(group)}/`.startsWith(`${String(url).replace(/^\/|\/$/g, "")}/`));
  const groups = listOf(config.navigation).map(dataOf).filter(fits);
  const groupsOf = (claimer?: Data): Data[] => groups.filter((group) => claimerOf(group) === claimer);
  const links = claimers
    .filter(({ url }) => isExternal(String(url)))
    .map(({ name, url, icon }) => ({ anchor: name, href: url, icon }));
  const tabs = claimers
    .filter((claimer) => groupsOf(claimer).length > 0 || claimer.openapi)
    .map((claimer) => ({
      tab: claimer.name,
      icon: claimer.icon,
      openapi: claimer.openapi,
      groups: groupsOf(claimer),
    }));
  if (tabs.length === 0) return { groups, global: { anchors: links } };
  const main = stringOf(dataOf(config.primaryTab ?? config.topAnchor).name) ?? "Documentation";
  return { tabs: [{ tab: main, groups: groupsOf() }, ...tabs], global: { anchors: links } };
}

function firstPath(item: unknown): string {
  if (typeof item === "string") return item.replace(/^\//, "");
  const [first] = listOf(dataOf(item).pages);
  return first === undefined ? "" : firstPath(first);
}

/**
 * Mintlify adds no prefix, so an edition's is the folder that most of its pages share. That finds the same page in
 * the others, and the edition of a page that no navigation lists. Returns the editions that have pages.
 */
export function placeInEditions(
  pages: SitePage[],
  divisions: (Division & { hasTabs: boolean })[],
): Edition[] {
  const editions = divisions.flatMap(({ edition, hasTabs }, index) => {
    const urls = pages.filter((page) => page.edition === edition.id).map(({ url }) => url);
    if (urls.length === 0 && index > 0) return [];
    return { ...edition, prefix: usualFolder(urls), settings: { ...edition.settings, tabs: hasTabs } };
  });
  const byLength = editions.toSorted((left, right) => right.prefix.length - left.prefix.length);
  for (const page of pages) page.edition ??= byLength.find(({ prefix }) => page.url.startsWith(prefix))?.id;
  return editions;
}

function usualFolder(urls: string[]): string {
  for (let folder = "/"; ; ) {
    const counts = new Map<string, number>();
    for (const url of urls.filter((one) => one.startsWith(folder))) {
      const inner = url.slice(0, url.indexOf("/", folder.length) + 1);
      if (inner) counts.set(inner, (counts.get(inner) ?? 0) + 1);
    }
    const [next] = [...counts].find(([, count]) => count >= urls.length * USUAL_SHARE) ?? [];
    const isLonePage = next !== undefined && !urls.some((url) => url.startsWith(next) && url !== next);
    if (next === undefined || isLonePage) return folder;
    folder = next;
  }
}
