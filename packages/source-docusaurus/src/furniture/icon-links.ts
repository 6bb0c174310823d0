import type { SocialLink } from "@marquetry/site-model";
import { type Data, stringOf } from "@marquetry/source-kit";
import { hostOf } from "./links.ts";

const BRANDS = new Set(
  `github gitlab codeberg bitbucket discord slack x twitter bluesky mastodon linkedin youtube medium reddit
  telegram facebook instagram twitch npm docker stackoverflow discourse matrix rss`.split(/\s+/),
);
const HOSTS: Record<string, string> = {
  "bsky.app": "bluesky",
  "t.me": "telegram",
  "youtu.be": "youtube",
  "npmjs.com": "npm",
  "discordapp.com": "discord",
};

/** A link that has no words, and that the site's CSS draws. Its brand is known by its class or its address. */
export function iconLinkOf(item: Data, href: string): SocialLink {
  const host = hostOf(href) ?? "";
  const label = stringOf(item["aria-label"]) ?? stringOf(item.title);
  const inClass = (stringOf(item.className) ?? "").toLowerCase().split(/[^a-z]+/);
  const names = [HOSTS[host] ?? "", ...host.split("."), ...inClass];
  const brand = names.find((name) => BRANDS.has(name));
  return { icon: brand ?? "link", href, label: label ?? (brand ? undefined : host || href) };
}
