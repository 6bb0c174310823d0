import { type Posting, TOP } from "../format/postings.ts";
import type { Lookup, Match } from "./look-up.ts";

export interface Ranked {
  page: number;
  section: number;
  score: number;
}

/** How well one word is found, from 0 to 1 each. */
interface Presence {
  likeness: number;
  inText: number;
  inHeading: number;
}

/** Where one word of the query is found. */
interface Evidence {
  rarity: number;
  sections: Map<number, Presence>;
  pages: Set<number>;
}

/** What each kind of evidence adds to a score, in which a text full of the query's words gets 1. */
const WORTH = { heading: 1, title: 0.7, wholeHeading: 1.5, name: 1.5, top: 0.9, exact: 6, exactInNews: 0.7 };
/** How much a word counts as found if only another section of the page has it. */
const ELSEWHERE = 0.4;
const NEWS = 0.4;
/** A heading that many pages have must leave room for the page that is about it. */
const MOST_EXACT = 2;
/** A page's next sections give way to other pages. There are no more than these. */
const REPEATS = [1, 0.75, 0.55];
/** A section that has a smaller share of the query than this, beside the fullest, is left out. */
const LEAST_COVERAGE = 0.45;

const keyOf = ({ page, section }: Pick<Posting, "page" | "section">): number => page * 2 ** 24 + section;

const byScore = (left: Ranked, right: Ranked): number =>
  right.score - left.score || keyOf(left) - keyOf(right);

/** The sections that match, the best first. */
export function rank({ words, wholes, exact }: Lookup, pageCount: number): Ranked[] {
  const candidates = new Map<number, Posting>();
  for (const { postings } of [...words, ...wholes].flat())
    for (const posting of postings)
      if (!candidates.get(keyOf(posting))?.headingSize) candidates.set(keyOf(posting), posting);

  const gather = (all: Match[][]) =>
    all.filter(({ length }) => length).map((one) => evidenceOf(one, pageCount));
  const [ofWords, ofNames] = [gather(words), gather(wholes)];
  const exactKeys = new Set(exact.map(keyOf));
  const scored = [...candidates.values()].map((posting) => {
    const { score, coverage } = scoreOf(posting, ofWords, ofNames);
    return { ...posting, coverage, score: score * (posting.isNews ? NEWS : 1) };
  });
  const exacts = scored.filter((section) => exactKeys.has(keyOf(section))).sort(byScore);
  for (const section of exacts.slice(0, MOST_EXACT)) {
    // A post's title is its name, but its headings are as general as "CLI".
    section.score += section.isNews && section.section > 0 ? WORTH.exactInNews : WORTH.exact;
  }
  const fullest = scored.reduce((most, { coverage }) => Math.max(most, coverage), 0);
  return spread(scored.filter(({ coverage }) => coverage >= fullest * LEAST_COVERAGE));
}

function evidenceOf(matches: Match[], pageCount: number): Evidence {
  const sections = new Map<number, Presence>();
  const pages = new Set<number>();
  for (const { likeness, postings } of matches) {
    for (const posting of postings) {
      const known = sections.get(keyOf(posting));
      sections.set(keyOf(posting), {
        likeness: Math.max(known?.likeness ?? 0, likeness),
        inText: Math.max(known?.inText ?? 0, (likeness * posting.strength) / TOP),
        inHeading: Math.max(known?.inHeading ?? 0, posting.headingSize ? likeness : 0),
      });
      pages.add(posting.page);
    }
  }
  return { rarity: Math.log(1 + (pageCount * 8) / sections.size), sections, pages };
}

function scoreOf(
  posting: Posting,
  words: Evidence[],
  names: Evidence[],
): { score: number; coverage: number } {
  const [key, topKey] = [keyOf(posting), keyOf({ page: posting.page, section: 0 })];
  const total = words.reduce((sum, { rarity }) => sum + rarity, 0);
  let [score, coverage, headingShare, headingWords] = [0, 0, 0, 0];
  for (const { rarity, sections, pages } of words) {
    const share = rarity / total;
    const { likeness = 0, inText = 0, inHeading = 0 } = sections.get(key) ?? {};
    const inTitle = sections.get(topKey)?.inHeading ?? 0;
    const named = Math.max(inHeading * WORTH.heading, inTitle * WORTH.title);
    score += share * (inText + named + 0.2 * Math.min(inHeading, inTitle));
    const found = Math.max(likeness, inTitle);
    coverage += share * (found ? 0.6 + 0.4 * found : pages.has(posting.page) ? ELSEWHERE : 0);
    headingShare += share * inHeading;
    headingWords += inHeading;
  }
  // How nearly the heading and the query are the same words.
  const fit = headingShare * Math.min(1, headingWords / (posting.headingSize || 1));
  score += fit * WORTH.wholeHeading + (posting.section === 0 ? headingShare * Math.sqrt(fit) * WORTH.top : 0);
  score *= coverage ** 2;
  for (const { sections } of names) {
    const { likeness = 0, inText = 0, inHeading = 0 } = sections.get(key) ?? {};
    score += (WORTH.name * (likeness + inText + inHeading) * (words.length ? coverage : 1)) / names.length;
  }
  return { score, coverage };
}

function spread(sections: Ranked[]): Ranked[] {
  const seen = new Map<number, number>();
  return sections
    .sort(byScore)
    .flatMap(({ page, section, score }) => {
      const place = seen.get(page) ?? 0;
      seen.set(page, place + 1);
      const worth = REPEATS[place];
      return worth ? { page, section, score: score * worth } : [];
    })
    .sort(byScore);
}
