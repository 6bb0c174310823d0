import type { SiteFolder } from "@marquetry/site-model";
import { isPageFile } from "../addresses/paths.ts";

export interface PageOpening {
  file: string;
  /** As far as the first code fence, after which a page may only be quoting a tool. */
  text: string;
}

const SAMPLED_PAGES = 12;
const SAMPLED_BYTES = 4000;
const samples = new WeakMap<SiteFolder, { files: string[]; openings: PageOpening[] }>();

/** A folder's files and how a few of its pages begin, for telling which tool it was made for. */
export function sampleOf(folder: SiteFolder): { files: string[]; openings: PageOpening[] } {
  const known = samples.get(folder);
  if (known) return known;
  // Its faults are reported when the folder is described.
  const quiet = folder.quiet();
  const files = quiet.list();
  const pages = files.filter(isPageFile);
  const step = Math.ceil(pages.length / SAMPLED_PAGES);
  const openings = pages
    .filter((_file, index) => index % step === 0)
    .map((file) => ({ file, text: openingOf(quiet, file) }));
  samples.set(folder, { files, openings });
  return { files, openings };
}

/** The start of a page's text, up to its first code fence. It is enough to guess the page's tool by. */
export function openingOf(folder: SiteFolder, file: string): string {
  const text = folder.readText(file, () => folder.readListed(file)) ?? "";
  return text.slice(0, SAMPLED_BYTES).split(/```|~~~/, 1)[0] ?? "";
}

/** Whether a third or more of some pages show a sign, so that a stray page decides nothing. */
export function oftenShows(openings: PageOpening[], sign: RegExp): boolean {
  const showing = openings.filter(({ text }) => sign.test(text)).length;
  return showing > 0 && showing * 3 >= openings.length;
}
