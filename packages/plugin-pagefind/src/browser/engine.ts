import type { SearchEngine, SearchHit } from "@marquetry/site-model";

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

/** What the dialog calls. Pagefind's folder lies at the top of the site. */
export async function openEngine(folder: URL): Promise<SearchEngine> {
  const pagefind: Pagefind = await import(new URL("pagefind.js", folder).href);
  await pagefind.options({ basePath: folder.pathname, excerptLength: EXCERPT_WORDS });
  return {
    async find(query) {
      const { results } = await pagefind.search(query);
      const hits = results.map((result) => async () => hitsOf(await result.data(), folder));
      return { pageCount: results.length, hits };
    },
  };
}

function hitsOf(
  { raw_url, content, meta: { title }, excerpt, sub_results }: Fragment,
  folder: URL,
): SearchHit[] {
  const page = new URL(`..${raw_url}`, folder).href;
  const top = { trail: [title], title: [title], excerpt: partsOf(excerpt, content), href: page };
  const best = sub_results.toSorted((left, right) => scoreOf(right) - scoreOf(left));
  const sections = best.slice(0, SECTIONS_A_PAGE).map(({ anchor, ...section }) => {
    const hit = { ...top, excerpt: partsOf(section.excerpt, content) };
    const heading = headingIn(content, section.title);
    if (!anchor || heading === title) return hit;
    return { ...hit, title: [heading], href: `${page}#${encodeURIComponent(anchor.id)}` };
  });
  return sections.length > 0 ? sections : [top];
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
