export interface PageHit {
  title: string;
  sections: SectionHit[];
}

export interface SectionHit {
  title: string;
  href: string;
  /** Plain text in parts, of which every second one is a match. */
  excerpt: string[];
}

/** A page that matches. Its text is fetched when it is to be shown. */
export type Match = () => Promise<PageHit>;

interface Pagefind {
  options(options: Record<string, unknown>): Promise<void>;
  search(query: string): Promise<{ results: { data(): Promise<Fragment> }[] }>;
}

interface Fragment {
  raw_url: string;
  content: string;
  excerpt: string;
  meta: { title: string };
  sub_results: Section[];
}

interface Section {
  title: string;
  excerpt: string;
  anchor?: { id: string; element: string };
  weighted_locations?: { balanced_score: number }[];
}

const SECTIONS_A_PAGE = 3;
const EXCERPT_WORDS = 22;

/** The site's Pagefind index, which lies in a folder at the top of the site. */
export class SearchIndex {
  private readonly folder: URL;
  private readonly pagefind: Promise<Pagefind>;

  constructor(folder: URL) {
    this.folder = folder;
    this.pagefind = this.start();
    // `find` passes a failure on.
    this.pagefind.catch(() => {});
  }

  async find(query: string): Promise<Match[]> {
    const { results } = await (await this.pagefind).search(query);
    return results.map((result) => async () => this.hitOf(await result.data()));
  }

  private async start(): Promise<Pagefind> {
    const pagefind: Pagefind = await import(new URL("pagefind.js", this.folder).href);
    await pagefind.options({ basePath: this.folder.pathname, excerptLength: EXCERPT_WORDS });
    return pagefind;
  }

  private hitOf({ raw_url, content, meta: { title }, excerpt, sub_results }: Fragment): PageHit {
    const page = new URL(`..${raw_url}`, this.folder).href;
    const best = sub_results.toSorted((left, right) => scoreOf(right) - scoreOf(left));
    const sections = best.slice(0, SECTIONS_A_PAGE).map(({ anchor, ...section }) => {
      const parts = partsOf(section.excerpt, content);
      const heading = headingIn(content, section.title);
      if (!anchor || heading === title) return { title, excerpt: parts, href: page };
      return { title: heading, excerpt: parts, href: `${page}#${encodeURIComponent(anchor.id)}` };
    });
    if (sections.length === 0) sections.push({ title, excerpt: partsOf(excerpt, content), href: page });
    return { title, sections };
  }
}

/** Pagefind escapes angle brackets but no `&`, so only the page's text tells whether `&lt;` was written so. */
function partsOf(excerpt: string, content: string): string[] {
  const asWritten = (word: string): string =>
    content.includes(word) ? word : word.replaceAll("&lt;", "<").replaceAll("&gt;", ">");
  return excerpt.split(/<\/?mark>/).map((part) => part.replace(/\S+/g, asWritten));
}

/** Pagefind decodes a heading twice, so one that shows `&lt;` comes back with `<`. The page's text has it right. */
function headingIn(content: string, decoded: string): string {
  if (content.includes(decoded)) return decoded;
  const pattern = decoded.replace(/[!-/:-@[-`{-~]/g, (sign) => `(?:&#?\\w+;|\\${sign})`);
  return new RegExp(pattern).exec(content)?.[0] ?? decoded;
}

function scoreOf({ weighted_locations = [] }: Section): number {
  return weighted_locations.reduce((sum, { balanced_score }) => sum + balanced_score, 0);
}
