import type { SiteSettings, SocialLink } from "@marquetry/site-model";
import { dataOf, htmlText, listOf, stringOf } from "@marquetry/source-kit";
import type { Configuration } from "../configuration/read-configuration.ts";
import { hasFeature, iconNamed, isMaterial } from "./features.ts";
import { htmlAsMarkdown } from "./html.ts";

const BRAND = /^(?:fontawesome\/brands|simple)\/(.+)|^\w+\/(?:mark-|logo-)?(github|gitlab)(?:-\d+)?$/;

/** What the configuration puts around every page. */
export function furnitureOf(site: Configuration): SiteSettings {
  const copyright = stringOf(site.copyright);
  const social = listOf(site.extra.social).flatMap(socialLinkOf);
  return {
    copyright: copyright && htmlAsMarkdown(copyright),
    social: social.length > 0 ? social : undefined,
    tabs: hasFeature(site, "navigation.tabs") || undefined,
    breadcrumbs: isMaterial(site) ? hasFeature(site, "navigation.path") : undefined,
    outline: outlineOf(site),
    last_updated: datesPlugin(site) && true,
  };
}

export const datesPlugin = (site: Configuration) =>
  site.plugin("git-revision-date-localized") ?? site.plugin("git-revision-date");

function socialLinkOf(value: unknown): SocialLink[] {
  const { icon, link, name } = dataOf(value);
  const [path = "link", href] = [stringOf(icon), stringOf(link)];
  const [, brand, host] = BRAND.exec(path) ?? [];
  // A globe says nothing of where it leads.
  const place = (brand ?? host) ? undefined : stringOf(URL.parse(href ?? "")?.hostname);
  return href ? [{ icon: brand ?? host ?? iconNamed(path), href, label: htmlText(name) ?? place }] : [];
}

/** `toc_depth` is the last level, or a range such as `2-4`. */
function outlineOf({ markdown_extensions }: Configuration): [number, number] | undefined {
  const depth = markdown_extensions.find(({ name }) => /(?:^|\.)toc$/.test(name))?.options.toc_depth;
  const [, first = 2, last] = /^(?:([1-6])-)?([2-6])$/.exec(String(depth)) ?? [];
  return last ? [Math.max(2, Number(first)), Number(last)] : undefined;
}
