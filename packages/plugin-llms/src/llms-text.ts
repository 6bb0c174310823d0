import type { NavEntry, RoutedModel, SitePage } from "@marquetry/site-model";
import { hrefsFrom, isInSitemap, publicUrlOf } from "@marquetry/source-kit";
import { markdownUrlOf } from "./markdown-copy.ts";

export const LLMS_FILE = "llms.txt";
/** An `_` inside a word and an `&` that starts no entity mean nothing, and so stay easy to read. */
const NOTATION = /[\\[\]<*`~]|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;

/** Lists the Markdown copy of each page, in reading order. */
export function llmsText(site: RoutedModel): string {
  const { settings, navigation } = site;
  const pages = site.pages.filter((page) => isInSitemap(page, site) && page.from === undefined);
  const hrefOf = hrefsFrom(`/${LLMS_FILE}`, settings.base);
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
function inReadingOrder(pages: SitePage[], navigation: NavEntry[]): SitePage[] {
  const byFile = new Map(pages.map((page) => [page.file, page]));
  const listedIn = (entries: NavEntry[]): SitePage[] =>
    entries.flatMap(({ page = "", children }) => [byFile.get(page) ?? [], listedIn(children)].flat());
  return [...new Set([...listedIn(navigation), ...pages])];
}

/** One line of Markdown that reads as these words. */
function asText(words: string): string {
  return words.replace(/[\s\p{Cc}]+/gu, " ").replace(NOTATION, "\\$&");
}
