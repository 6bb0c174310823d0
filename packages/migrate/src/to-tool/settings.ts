import type { HeaderItem, RoutedModel, SiteSettings } from "@marquetry/site-model";
import { asAddress, isExternal, splitAddress } from "@marquetry/source-kit";
import type { Places } from "./places.ts";

/** A site's settings, in which the links of the header and footer lead to the pages' new URLs. */
export function movedSettings({ settings }: RoutedModel, places: Places): SiteSettings {
  function moved<Item extends HeaderItem>(item: Item): Item {
    const { path, suffix } = splitAddress(item.href ?? "");
    const page = path && !isExternal(path) ? places.pageAt(path) : undefined;
    return {
      ...item,
      ...(page && { href: asAddress(page.url) + suffix }),
      ...(item.items && { items: item.items.map(moved) }),
    };
  }
  return {
    ...settings,
    header: settings.header?.map(moved),
    footer: settings.footer?.map((column) => ({ ...column, items: column.items.map(moved) })),
  };
}
