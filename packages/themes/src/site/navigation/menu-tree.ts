import type { NavEntry } from "@marquetry/site-model";
import { firstPageOf } from "@marquetry/source-kit";

/** The URL of the page in a file. */
export type UrlOfFile = (file: string | undefined) => string | undefined;

interface Place {
  parent?: NavEntry;
  index: number;
}

/** The entries of one sidebar: where each stands, and the order in which their pages are read. */
export class MenuTree {
  readonly top: NavEntry[];
  /** One entry for each listed page, in reading order. */
  readonly sequence: NavEntry[] = [];
  readonly places = new Map<NavEntry, Place>();
  readonly urlOfFile: UrlOfFile;
  private readonly sequenceIndex = new Map<string, number>();
  /** For a page that is listed only by a part of it, the first such entry. */
  private readonly parts = new Map<string, NavEntry>();

  constructor(top: NavEntry[], urlOfFile: UrlOfFile) {
    this.top = top;
    this.urlOfFile = urlOfFile;
    this.index(top, undefined);
  }

  /** The page's own entry. */
  entryOf(file: string): NavEntry | undefined {
    return this.sequence[this.sequenceIndex.get(file) ?? -1];
  }

  /** The entries that lead down to a page, from the top. Empty if it is not listed. */
  trailTo(file: string): NavEntry[] {
    const trail: NavEntry[] = [];
    let entry = this.entryOf(file) ?? this.parts.get(file);
    for (; entry; entry = this.places.get(entry)?.parent) trail.unshift(entry);
    return trail;
  }

  neighboursOf(file: string): { previous?: NavEntry; next?: NavEntry } {
    const index = this.sequenceIndex.get(file);
    return index === undefined ? {} : { previous: this.sequence[index - 1], next: this.sequence[index + 1] };
  }

  /** Where an entry itself leads: a URL of the site with its suffix, as a page writes it, or another site. */
  ownHref(entry: NavEntry, hrefOf: (url: string) => string): string | undefined {
    const url = entry.url ?? this.urlOfFile(entry.page);
    return entry.href ?? (url && hrefOf(url) + (entry.suffix ?? ""));
  }

  /** The same, or else the first page below it. */
  firstHref(entry: NavEntry, hrefOf: (url: string) => string): string | undefined {
    const own = this.ownHref(entry, hrefOf);
    if (own) return own;
    const url = this.urlOfFile(firstPageOf(entry.children));
    return url && hrefOf(url);
  }

  private index(list: NavEntry[], parent: NavEntry | undefined): void {
    for (const [index, entry] of list.entries()) {
      this.places.set(entry, { parent, index });
      const { page, suffix } = entry;
      if (page !== undefined && this.urlOfFile(page) !== undefined && !this.sequenceIndex.has(page)) {
        if (!suffix) this.sequenceIndex.set(page, this.sequence.push(entry) - 1);
        else if (!this.parts.has(page)) this.parts.set(page, entry);
      }
      this.index(entry.children, entry);
    }
  }
}
