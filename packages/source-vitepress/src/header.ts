import type { HeaderItem, SocialLink } from "@marquetry/site-model";
import { type Data, dataOf, htmlText, listOf, stringOf } from "@marquetry/source-kit";

/** `nav`, and then a menu of the languages that are sites of their own. Vue's theme calls them `localeLinks`. */
export function headerOf(theme: Data, elsewhere: Data[]): HeaderItem[] {
  const items = itemsOf([...elsewhere, ...listOf(theme.localeLinks)]);
  const label = htmlText(theme.langMenuLabel) ?? "Languages";
  const languages: HeaderItem = { label, icon: "languages", icon_only: true, side: "end", items };
  return [...itemsOf(theme.nav), ...(items.length > 0 ? [languages] : [])];
}

/** An item that is a Vue component has no text, and is left out. */
function itemsOf(written: unknown): HeaderItem[] {
  return listOf(written).flatMap((item): HeaderItem[] => {
    const { text, link, items: inner, activeMatch } = dataOf(item);
    const [label, href, match] = [htmlText(text), stringOf(link), stringOf(activeMatch)];
    const items = itemsOf(inner);
    if (!label) return items;
    if (items.length > 0) return [{ label, items, match }];
    return href ? [{ label, href, match }] : [];
  });
}

export function socialLinksOf(theme: Data): SocialLink[] {
  return listOf(theme.socialLinks).flatMap((written) => {
    const { icon: picture, link, ariaLabel } = dataOf(written);
    const [icon, href] = [stringOf(dataOf(picture).svg ?? picture), stringOf(link)];
    return href ? [{ icon: icon ?? "link", href, label: stringOf(ariaLabel) }] : [];
  });
}
