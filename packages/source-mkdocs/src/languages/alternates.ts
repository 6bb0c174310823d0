import type { SiteSettings } from "@marquetry/site-model";
import { dataOf, htmlText, listOf, stringOf } from "@marquetry/source-kit";
import type { Language, Languages } from "./languages.ts";

/** The languages that are other builds: those of `extra.alternate`, and the i18n plugin's `fixed_link`s. */
export function alternatesOf(
  { site }: Language,
  languages: Languages,
  lang = "en",
): Required<Pick<SiteSettings, "header" | "head">> {
  const isBuiltHere = (code: unknown) =>
    languages.others.length > 0 && languages.all.some(({ locale }) => locale === code);
  const fixed = listOf(site.plugin("i18n")?.languages)
    .map(dataOf)
    .map(({ name, fixed_link, locale }) => ({ name, link: fixed_link, lang: locale }));
  const links = [...listOf(site.extra.alternate).map(dataOf), ...fixed].flatMap((entry) => {
    const [label, link, code] = [htmlText(entry.name), stringOf(entry.link), stringOf(entry.lang)];
    if (!label || !link || isBuiltHere(code)) return [];
    // A leading slash means the top of the host, which may lie above the site.
    const href = URL.parse(link, site.site_url?.replace(/\/?$/, "/"))?.href ?? link;
    return [{ label, href, code: code === "null" ? undefined : code }];
  });
  const items = links.map(({ label, href }) => ({ label, href, side: "end" as const }));
  const current = links.find(({ code }) => code === lang);
  const label = current?.label ?? lang.toUpperCase();
  return {
    header: items.length > 1 ? [{ label, icon: "languages", side: "end", items }] : items,
    head: links.flatMap(({ href, code }) =>
      code ? [{ tag: "link", attrs: { rel: "alternate", hreflang: code, href } }] : [],
    ),
  };
}
