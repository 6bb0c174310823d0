import { createRequire } from "node:module";
import type { Marquetry } from "@marquetry/core";
import { capitalised, escapeHtml } from "@marquetry/core/kit";
import type { HeaderItem, SocialLink } from "@marquetry/site-model";
import { isExternal } from "@marquetry/source-kit";
import { type DrawIcon, iconDrawer } from "./navigation/entry-icons.ts";

interface IconSet {
  icons: Record<string, { body: string }>;
  aliases?: Record<string, { parent: string }>;
}

const INLINE_SVG = /^\s*</;
const IMAGE = /^https?:\/\/|\.(?:svg|png|jpe?g|gif|webp|avif|ico)(?:[?#]|$)/i;
const BRAND_SET = /^(?:simple(?:-icons)?|(?:fontawesome|fa)[/:-]brands|fab)[/:-]/;
const OTHER_SET = /^(?:lucide|material|octicons|fontawesome)[/:-]/;
const BRAND_NAMES = new Map([
  ["xtwitter", "x"],
  ["xcom", "x"],
  ["twitter", "x"],
  ["githubalt", "github"],
  ["gitalt", "git"],
  ["linkedinin", "linkedin"],
  ["hackernews", "ycombinator"],
  ["dev", "devdotto"],
  ["weixin", "wechat"],
  ["weibo", "sinaweibo"],
]);
const SPELLINGS = ["GitHub", "GitLab", "LinkedIn", "YouTube", "RSS", "npm", "PyPI", "Stack Overflow"];

/** Draws the icons of the header's links. */
export class LinkIcons {
  private readonly drawIcon: DrawIcon;

  constructor(marquetry: Marquetry) {
    this.drawIcon = iconDrawer(marquetry);
  }

  /** Empty if there is no such icon. */
  htmlOf({ icon, href = "" }: HeaderItem, linkTo: (address: string) => string): string {
    if (!icon) return "";
    if (INLINE_SVG.test(icon)) return icon;
    if (IMAGE.test(icon)) {
      const address = isExternal(icon) ? icon : linkTo(icon.replace(/^\.?\/?/, "/"));
      return `<img src="${escapeHtml(address)}" alt="">`;
    }
    // `x` is a brand on a link to another site, and a cross on one of the site's own.
    const prefersBrand = BRAND_SET.test(icon) || (isExternal(href) && !OTHER_SET.test(icon));
    const own = () => this.drawIcon(icon, linkTo)?.replace(/^<span[^>]*>|<\/span>$/g, "") ?? "";
    return prefersBrand ? brandIcon(icon) || own() : own() || brandIcon(icon);
  }
}

/** What a screen reader says for a social icon: its label, its brand, or the host that it leads to. */
export function labelOfSocial({ icon, href, label }: SocialLink): string {
  if (label) return label;
  if (INLINE_SVG.test(icon) || IMAGE.test(icon)) return URL.parse(href)?.hostname || href;
  const name = slugOf(icon.replace(/^.*[/:]/, ""));
  const brand = BRAND_NAMES.get(name) ?? name;
  return SPELLINGS.find((spelling) => slugOf(spelling) === brand) ?? (capitalised(brand) || href);
}

/** The set is several megabytes, so only a site that names a brand loads it. */
function brandIcon(written: string): string {
  const { icons, aliases }: IconSet = createRequire(import.meta.url)("@iconify-json/simple-icons/icons.json");
  const slug = slugOf(written.replace(BRAND_SET, "").replace(/^square-|-square$/, ""));
  const name = BRAND_NAMES.get(slug) ?? slug;
  const body = icons[aliases?.[name]?.parent ?? name]?.body;
  return body ? `<svg viewBox="0 0 24 24" width="16" height="16">${body}</svg>` : "";
}

const slugOf = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, "");
