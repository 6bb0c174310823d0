import { SECTIONS_A_FILE, type StoredSection } from "../format/files.ts";
import { smallWordsOf } from "../text/small-words.ts";
import { postingsOf } from "./page-terms.ts";
import { type Section, sectionsOf } from "./sections.ts";

/** All that the index holds of one page. It depends on no other page. */
export interface PageRecord {
  /** With a space after each. So are `postings`, of which there is one for each term. */
  terms: string;
  postings: string;
  /** The sections for each file of text, as JSON. */
  texts: string[];
}

export interface PageToIndex {
  title: string;
  description?: string | undefined;
  /** Its HTML. */
  content: string;
  language: string;
}

/** The most characters that are fetched to show one result. A longer section is still indexed whole. */
const FILE_LENGTH = 7000;

export function recordOf({ title, description = "", content, language }: PageToIndex): PageRecord {
  const files = new TextFiles();
  let above: Section[] = [];
  const sections = sectionsOf(content).map((section) => {
    const { anchor, heading, level, names } = section;
    const isTop = level === 0;
    const text =
      isTop && !section.text.includes(description) ? `${description} ${section.text}` : section.text;
    const number = files.add([anchor, isTop ? title : heading, text.slice(0, FILE_LENGTH)]);
    above = above.filter((other) => other.level > 0 && other.level < level);
    const stressed = [names, ...above.map((other) => other.heading)].join(" ");
    above.push(section);
    return { number, headings: isTop ? [title, heading] : [heading], text, stressed };
  });
  return {
    ...postingsOf(sections, smallWordsOf(language)),
    texts: files.all.map((file) => JSON.stringify(file)),
  };
}

class TextFiles {
  readonly all: StoredSection[][] = [];
  private length = 0;

  /** Returns the section's number, which tells its file and its place there. */
  add(section: StoredSection): number {
    const { length } = section[2];
    let file = this.all.at(-1);
    if (!file || file.length === SECTIONS_A_FILE || this.length + length > FILE_LENGTH) {
      file = [];
      this.all.push(file);
      this.length = 0;
    }
    this.length += length;
    return (this.all.length - 1) * SECTIONS_A_FILE + file.push(section) - 1;
  }
}
