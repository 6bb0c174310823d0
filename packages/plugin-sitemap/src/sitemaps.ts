import { escapeHtml } from "@marquetry/core/kit";
import type { OutputFile, RoutedModel, SitePage } from "@marquetry/site-model";
import { publicUrlOf } from "@marquetry/source-kit";

export const SITEMAP = "sitemap.xml";
const SITEMAP_URL = `/${SITEMAP}`;
/** The protocol's limits for one file are 50,000 addresses and 50 MiB. This leaves room for the tags. */
const MOST_ADDRESSES = 50_000;
const MOST_BYTES = 48 * 1024 * 1024;

/** `sitemap.xml`. For a site that is too large for one file, it is an index of several. */
export function sitemaps({ settings }: RoutedModel, pages: SitePage[]): OutputFile[] {
  const addressOf = ({ url }: { url: string }) => escapeHtml(publicUrlOf(url, settings) ?? url);
  const parts = inParts(pages.map(addressOf)).map((addresses, index) => ({
    url: `/sitemap-part-${index + 1}.xml`,
    content: listOf("urlset", "url", addresses),
  }));
  if (parts.length === 1) return parts.map(({ content }) => ({ url: SITEMAP_URL, content }));
  return [{ url: SITEMAP_URL, content: listOf("sitemapindex", "sitemap", parts.map(addressOf)) }, ...parts];
}

function inParts(addresses: string[]): string[][] {
  let part: string[] = [];
  let bytes = 0;
  const parts = [part];
  for (const address of addresses) {
    if (part.length === MOST_ADDRESSES || bytes + address.length > MOST_BYTES) {
      part = [];
      bytes = 0;
      parts.push(part);
    }
    part.push(address);
    bytes += address.length;
  }
  return parts;
}

function listOf(list: string, item: string, addresses: string[]): string {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<${list} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">`,
    ...addresses.map((address) => `<${item}><loc>${address}</loc></${item}>`),
    `</${list}>\n`,
  ].join("\n");
}
