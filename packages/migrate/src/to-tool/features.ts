import type { RoutedModel, SiteFeature, SiteSettings } from "@marquetry/site-model";
import { editionsOf } from "@marquetry/source-kit";

const SET_UP = "Set it up with a theme or an add-on of the tool, if you need it.";
const BY_HAND = "Keep those pages up to date by hand, or set up an add-on of the tool.";

/** What a site has of each feature, in words. Empty where it has nothing. */
function descriptionsOf(
  site: RoutedModel,
): Record<Exclude<SiteFeature, "landing">, string | false | undefined> {
  const { header, social, footer, banner, copyright, logo, favicon, color, head } = site.settings;
  const named = (what: string, names: (string | undefined)[] = []): string =>
    names.length > 0 ? `${what} (${[...new Set(names)].join(", ")})` : "";
  const labelOf = ({ label, href }: { label?: string; href?: string }): string =>
    [label, href].filter(Boolean).join(" ");
  const editions = editionsOf(site).all;
  const several = (names: string[]): string[] => (new Set(names).size > 1 ? names : []);
  return {
    header: named("the links of the header", header?.flatMap((item) => item.items ?? item).map(labelOf)),
    social: named("the social links", social?.map(labelOf)),
    footer: named("the links of the footer", footer?.flatMap(({ items }) => items).map(labelOf)),
    banner: banner && named("the banner", [bannerText(banner)]),
    copyright: copyright && named("the copyright line", [copyright]),
    logo: logo && named("the logo", [logo]),
    favicon: favicon && named("the favicon", [favicon]),
    color: color && named("the brand's colour", [color]),
    head: named(
      "the tags of every page's head",
      head?.map(({ tag }) => tag),
    ),
    stylesheets: named("the site's stylesheets", site.stylesheets),
    versions: named("the menu of versions", several(editions.flatMap(({ version }) => version?.name ?? []))),
    languages: named(
      "the menu of languages",
      several(editions.flatMap(({ language }) => language?.lang ?? [])),
    ),
    blog: named(
      "the blog's own lists and feeds",
      site.blogs?.map(({ url }) => url),
    ),
    api: named(
      "the making of API pages",
      site.apiReferences?.map(({ spec }) => spec),
    ),
    "redirect-patterns": named(
      "the redirects by pattern",
      site.redirectPatterns?.map(({ from }) => `${from}*`),
    ),
  };
}

const bannerText = (banner: NonNullable<SiteSettings["banner"]>): string =>
  typeof banner === "string" ? banner : banner.text;

/** A message and a hint for each thing that the site has and the new project has not. */
export function featuresLeftOut(site: RoutedModel, keeps: SiteFeature[]): [string, string][] {
  const left = Object.entries(descriptionsOf(site)).filter(
    ([feature, what]) => what && !keeps.includes(feature as SiteFeature),
  );
  const notes = left.map(([feature, what]): [string, string] =>
    ["versions", "languages", "blog", "api"].includes(feature)
      ? [`The new project does not have ${what}. The pages came along as plain pages.`, BY_HAND]
      : [`The new project does not have ${what}.`, SET_UP],
  );
  const styles = site.toolStyles?.files ?? [];
  if (styles.length === 0) return notes;
  const message = `The stylesheets of the old theme are not used (${styles.join(", ")}).`;
  return [...notes, [message, "Copy the rules that your pages need into the new theme's stylesheet."]];
}
