// A term's postings are text: for each page a sign, three digits of id, and two digits for each section.
const DIGITS = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ-_";
const BASE = DIGITS.length;
/** Comes before each digit of a section's number but the last. */
const MORE = "~";
const [DOCS, NEWS] = [",", ";"];

export const PAGE_IDS = BASE ** 3;
/** The highest `strength` and `headingSize`. */
export const TOP = 7;

/** A term in one section. */
export interface Posting {
  page: number;
  /** Whether the page is a post or release notes. */
  isNews: boolean;
  section: number;
  /** How much of the section's text is about the term, from 0. */
  strength: number;
  /** How many words the heading has, or 0 if the term is not in it. */
  headingSize: number;
}

const digit = (value: number): string => DIGITS.charAt(Math.floor(value) % BASE);

export function encodePage(id: number, isNews: boolean): string {
  return (isNews ? NEWS : DOCS) + digit(id / BASE ** 2) + digit(id / BASE) + digit(id);
}

export function encodeSection(section: number, strength: number, headingSize: number): string {
  let text = digit(section) + digit(headingSize * (TOP + 1) + strength);
  for (let rest = section / BASE; rest >= 1; rest /= BASE) text = MORE + digit(rest) + text;
  return text;
}

export function decodePostings(text: string): Posting[] {
  const postings: Posting[] = [];
  let [at, page, isNews] = [0, 0, false];
  const next = (): number => DIGITS.indexOf(text.charAt(at++));
  while (at < text.length) {
    if (text[at] === DOCS || text[at] === NEWS) {
      isNews = text[at++] === NEWS;
      page = (next() * BASE + next()) * BASE + next();
    }
    let section = 0;
    while (text[at] === MORE) {
      at += 1;
      section = (section + next()) * BASE;
    }
    section += next();
    const weight = next();
    postings.push({ page, isNews, section, strength: weight & TOP, headingSize: weight >> 3 });
  }
  return postings;
}
