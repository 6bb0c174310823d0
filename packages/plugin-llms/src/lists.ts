import type { Edition, OutputFile, RoutedModel, SitePage } from "@marquetry/site-model";
import { editionsOf, hrefsFrom, publicUrlOf } from "@marquetry/source-kit";
import { markdownUrlOf, placedAt } from "./markdown-copy.ts";
import { asText, destination } from "./plain/inlines.ts";
import { type Section, sectionsOf } from "./sections.ts";

/** Agents cut off what they fetch at about this many characters, so a longer list is split. */
const LONGEST_LIST = 45_000;
const ROOM_FOR_A_TITLE = 2000;
const FULL = "-full.txt";

/** Each edition's `llms.txt` and `llms-full.txt`. `texts` has each page's text by its URL. */
export function listsOf(site: RoutedModel, texts: Map<string, string>): OutputFile[] {
  const editions = editionsOf(site);
  const taken = new Set<string>();
  const shelves = editions.all.flatMap((edition, index) => {
    const sections = sectionsOf(edition, site);
    if (sections.length === 0 && index > 0) return [];
    const url = freeUrl(`${index === 0 ? "/" : edition.prefix}llms`, taken);
    return { edition, sections, url, label: labelOf(edition) };
  });
  return shelves.flatMap(({ edition, sections, url, label }, index) => {
    const { title = "Documentation", description } = editions.settingsOf(edition);
    const list = new List(site, texts, taken);
    const others = index === 0 ? shelves.slice(1).map((other) => list.line(url, other.label, other.url)) : [];
    const tail = others.length > 0 ? [`## Other versions and languages\n\n${others.join("\n")}`] : [];
    return list.files(url, index === 0 ? title : `${title} (${label})`, description, sections, tail);
  });
}

class List {
  private readonly site: RoutedModel;
  private readonly texts: Map<string, string>;
  private readonly taken: Set<string>;

  constructor(site: RoutedModel, texts: Map<string, string>, taken: Set<string>) {
    this.site = site;
    this.texts = texts;
    this.taken = taken;
  }

  /** A list and the text of its pages or, if that list would be too long, a list of such lists. */
  files(
    url: string,
    title: string,
    summary: string | undefined,
    sections: Section[],
    tail?: string[],
  ): OutputFile[] {
    const isPart = tail === undefined;
    const head = [`# ${asText(title)}`, ...(summary ? [`> ${asText(summary)}`] : [])];
    const listed = sections.map(
      (section) =>
        `## ${asText(section.title)}\n\n${section.pages.map((page) => this.pageLine(url, page)).join("\n")}`,
    );
    const pages = sections.flatMap((section) => section.pages);
    if (isPart || listed.join("").length <= LONGEST_LIST) {
      const full = url.replace(/\.txt$/, FULL);
      const optional = `## Optional\n\n${this.line(url, "All of these pages in one file", full)}`;
      const texts = pages.flatMap((page) => this.texts.get(page.url) ?? []).join("\n\n");
      return [
        { url, content: documentOf([...head, ...listed, ...(tail ?? []), optional]) },
        { url: full, content: placedAt(full, documentOf([texts]), this.site.settings) },
      ];
    }
    const parts = sections.flatMap((section) => this.partsOf(section, url));
    const index = `## Sections\n\n${parts.map((part) => this.line(url, part.title, part.url)).join("\n")}`;
    const inner = parts.flatMap((part) => this.files(part.url, `${title}: ${part.title}`, undefined, [part]));
    const fullIndex = parts
      .map((part) => this.line(url, part.title, part.url.replace(/\.txt$/, FULL)))
      .join("\n");
    return [
      { url, content: documentOf([...head, index, ...tail]) },
      {
        url: url.replace(/\.txt$/, FULL),
        content: documentOf([...head, "## The text of each section", fullIndex]),
      },
      ...inner,
    ];
  }

  line(from: string, label: string, url: string, description?: string): string {
    const { settings } = this.site;
    const href = publicUrlOf(url, settings) ?? hrefsFrom(from, settings.base)(url);
    return `- [${asText(label)}](${destination(href)})${description ? `: ${asText(description)}` : ""}`;
  }

  private pageLine(from: string, { title, url, description }: SitePage): string {
    return this.line(from, title, markdownUrlOf(url), description);
  }

  /** A section as one list, or as several that are each short enough. */
  private partsOf({ title, pages }: Section, from: string): (Section & { url: string })[] {
    const runs: SitePage[][] = [];
    let room = 0;
    for (const page of pages) {
      const length = this.pageLine(from, page).length + 1;
      if (length > room) {
        runs.push([]);
        room = LONGEST_LIST - ROOM_FOR_A_TITLE;
      }
      room -= length;
      runs.at(-1)?.push(page);
    }
    const name =
      title
        .toLowerCase()
        .replace(/[^a-z\d]+/g, "-")
        .replace(/^-|-$/g, "")
        .slice(0, 40) || "section";
    return runs.map((run, index) => ({
      title: runs.length > 1 ? `${title}, part ${index + 1}` : title,
      pages: run,
      url: freeUrl(from.replace(/\.txt$/, `-${name}`), this.taken),
    }));
  }
}

const documentOf = (blocks: string[]): string => `${blocks.join("\n\n")}\n`;

function labelOf({ version, language, id }: Edition): string {
  const names = [version?.group, version?.label ?? version?.name, language?.label ?? language?.lang];
  return names.filter((name) => name && name !== "default").join(", ") || id;
}

/** A name is free if that of its full text is too. */
function freeUrl(stem: string, taken: Set<string>): string {
  let free = stem;
  for (let number = 2; taken.has(`${free}.txt`) || taken.has(free + FULL); number++)
    free = `${stem}-${number}`;
  taken.add(`${free}.txt`).add(free + FULL);
  return `${free}.txt`;
}
