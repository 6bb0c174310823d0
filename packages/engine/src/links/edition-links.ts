import type { Edition, SitePage } from "@marquetry/site-model";
import type { Editions } from "@marquetry/source-kit";
import type { LinkTarget } from "./link-targets.ts";

/** How a page's edition bears on its links. */
export interface EditionLinks {
  /** Tried before a leading slash. */
  linkPrefix?: string;
  /** The page whose text is shown. Links are found and checked as that page's. */
  original?: SitePage;
  /** The file of the same page in the first language, whose pictures a translation may use. */
  sourceFile?: string;
  nearPrefixes?: string[];
  /** Of the pages that a wikilink's name may mean, the one in the edition of the text. */
  named?(target: LinkTarget): LinkTarget;
  /** The URL that a reader is led to for a target. */
  urlOf?(target: LinkTarget): string;
}

/** Where to look for what an edition lacks: its version in the first language, then its language's first version. */
export function nearPrefixesOf(edition: Edition, editions: Editions): string[] {
  const near = [editions.languagesOf(edition)[0], editions.versionsOf(edition)[0]];
  return near.flatMap((other) => (other !== edition && other?.linkPrefix) || []);
}

export function editionLinksOf(page: SitePage, editions: Editions): EditionLinks {
  if (editions.all.length === 1 && page.from === undefined) return {};
  const edition = editions.of(page);
  const original = editions.pageNamed(page.from);

  function named(target: LinkTarget): LinkTarget {
    const other = target.kind === "page" ? editions.pageNamed(target.file) : undefined;
    const own = other && editions.counterpart(other, editions.of(original ?? page));
    return own ? { kind: "page", file: own.file, url: own.url } : target;
  }

  if (!original) {
    const [main] = editions.languagesOf(edition);
    const source = main && main !== edition ? editions.counterpart(page, main) : undefined;
    return {
      linkPrefix: edition.linkPrefix,
      sourceFile: source?.file,
      nearPrefixes: nearPrefixesOf(edition, editions),
      named,
    };
  }
  const { language, version } = editions.of(original);

  function urlOf(target: LinkTarget): string {
    const other = target.kind === "page" ? editions.pageNamed(target.file) : undefined;
    if (!other || editions.of(other).language?.lang !== language?.lang) return target.url;
    const isSameVersion = editions.of(other).version?.name === version?.name;
    const inLanguage = editions
      .languagesOf(editions.of(other))
      .find((one) => one.language?.lang === edition.language?.lang);
    const own =
      (isSameVersion && editions.counterpart(other, edition)) ||
      (inLanguage && editions.counterpart(other, inLanguage));
    return (own || other).url;
  }

  return { linkPrefix: editions.of(original).linkPrefix, original, urlOf, named };
}
