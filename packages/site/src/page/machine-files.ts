import { markdownUrlOf, publicUrlOf } from "../site/addresses.ts";
import type { Site } from "../site/load-site.ts";
import { hrefsFrom, NOT_FOUND_URL } from "../site/urls.ts";
import type { NavEntry, SourcePage } from "../sources/source.ts";
import { sitemaps } from "./sitemap.ts";
import type { GeneratedFile } from "./theme-assets.ts";

const LLMS_URL = "/llms.txt";
/** An `_` inside a word and an `&` that starts no entity mean nothing, and so stay easy to read. */
const NOTATION = /[\\[\]<*`~]|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;

/** What programs read: the sitemap and `llms.txt`. */
export function machineFiles(site: Site): GeneratedFile[] {
  const pages = site.pages.filter(({ url }) => url !== NOT_FOUND_URL);
  return [...sitemaps(site, pages), onDemand(LLMS_URL, () => llmsText(site, pages))];
}

export function onDemand(url: string, make: () => string): GeneratedFile {
  return {
    url,
    get content() {
      return make();
    },
  };
}

function llmsText({ settings, navigation }: Site, pages: SourcePage[]): string {
  const hrefOf = hrefsFrom(LLMS_URL, settings.base);
  const items = inReadingOrder(pages, navigation).map(({ url, title, description }) => {
    const copy = markdownUrlOf(url);
    const href = (publicUrlOf(copy, settings) ?? hrefOf(copy)).replaceAll("(", "%28").replaceAll(")", "%29");
    return `- [${asText(title)}](${href})${description ? `: ${asText(description)}` : ""}`;
  });
  const summary = settings.description ? [`> ${asText(settings.description)}`] : [];
  const blocks = [`# ${asText(settings.title ?? "Documentation")}`, ...summary, "## Pages", items.join("\n")];
  return `${blocks.join("\n\n")}\n`;
}

/** The pages of the navigation, then the others. */
function inReadingOrder(pages: SourcePage[], navigation: NavEntry[]): SourcePage[] {
  const byFile = new Map(pages.map((page) => [page.file, page]));
  const listedIn = (entries: NavEntry[]): SourcePage[] =>
    entries.flatMap(({ page = "", children }) => [byFile.get(page) ?? [], listedIn(children)].flat());
  return [...new Set([...listedIn(navigation), ...pages])];
}

/** One line of Markdown that reads as these words. */
function asText(words: string): string {
  return words.replace(/[\s\p{Cc}]+/gu, " ").replace(NOTATION, "\\$&");
}
