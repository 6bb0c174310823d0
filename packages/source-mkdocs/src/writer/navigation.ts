import type { HeaderItem, MovedEntry, MovedProject } from "@marquetry/site-model";
import { editionsOf, isExternal } from "@marquetry/source-kit";

type NavItem = string | { [label: string]: string | NavItem[] };

/** The value of `nav`. Each further edition is a section, and the header's outside links end it. */
export function navOf({ site, navigation, settings }: MovedProject, docs: string): NavItem[] {
  function itemsOf({ label, page, href, url, suffix, children }: MovedEntry): NavItem[] {
    const path = page?.file?.slice(docs.length);
    const address = page && suffix ? page.url.slice(1) + suffix : (path ?? href ?? url?.slice(1));
    const below = children.flatMap(itemsOf);
    if (below.length === 0) return address ? [{ [label]: address }] : [];
    // Material shows an index page as the section itself.
    const own = address && (/(?:^|\/)index\.md$/.test(address) ? address : { [label]: address });
    return [{ [label]: own ? [own, ...below] : below }];
  }

  const editions = editionsOf(site);
  const ofEditions = editions.all.flatMap((edition): NavItem[] => {
    const items = navigation.filter((entry) => editions.of(entry) === edition).flatMap(itemsOf);
    const { version, language } = edition;
    const label = [version?.label ?? version?.name, language?.label ?? language?.lang]
      .filter(Boolean)
      .join(" ");
    return edition === editions.first || !label || items.length === 0 ? items : [{ [label]: items }];
  });
  return [...ofEditions, ...(settings.header ?? []).flatMap(outsideLinksOf)];
}

function outsideLinksOf({ label, href, items = [] }: HeaderItem): NavItem[] {
  const below = items.flatMap(outsideLinksOf);
  if (below.length > 0) return [{ [label]: below }];
  return href && isExternal(href) ? [{ [label]: href }] : [];
}
