import type { NavEntry } from "@marquetry/site-model";
import { type Data, dataOf } from "../data/loose-data.ts";
import type { PageHeader } from "../pages/page-header.ts";
import { unlistedAmong } from "../pages/page-switches.ts";
import { navigationWithout } from "../pages/publishing.ts";

/** How an entry of the navigation looks. */
export type EntryMarks = Pick<NavEntry, "fold" | "icon" | "badge">;

const FOLDS = ["open", "closed", "none"] as const;
const TONES = ["note", "tip", "success", "warning", "danger"] as const;
const MARK = /(fold|icon|badge|tone)=("(?:\\.|[^"\\])*"|[^\s"{}]+)/g;
const MARKS = new RegExp(`(?<!\\\\)\\{(?:\\s*${MARK.source})+\\s*\\}$`);

/** The marks among a page's front matter, or a line's. A `badge` is text, or a table of `text` and `tone`. */
function marksOf(data: Data): EntryMarks {
  const badge = typeof data.badge === "string" ? { text: data.badge, tone: data.tone } : dataOf(data.badge);
  const fold = FOLDS.find((one) => one === data.fold);
  const tone = TONES.find((one) => one === badge.tone);
  const text = typeof badge.text === "string" ? badge.text.trim() : "";
  const icon = typeof data.icon === "string" ? data.icon.trim() : "";
  return {
    ...(fold && { fold }),
    ...(icon && { icon }),
    ...(text && { badge: { text, ...(tone && { tone }) } }),
  };
}

/** Takes `{fold=closed badge="In beta"}` off the end of a line. Braces that hold anything else are text. */
export function splitMarks(line: string): { content: string; marks?: EntryMarks } {
  const found = MARKS.exec(line);
  if (!found) return { content: line };
  const pairs = [...found[0].matchAll(MARK)].map(([, key, value = ""]) => [key, unquoted(value)]);
  return { content: line.slice(0, found.index).trimEnd(), marks: marksOf(Object.fromEntries(pairs)) };
}

const unquoted = (value: string): string =>
  value.startsWith('"') ? value.slice(1, -1).replace(/\\(.)/g, "$1") : value;

/** A navigation without its `unlisted` pages, and with each page's marks under those that its entry has. */
export function navigationAsMarked(navigation: NavEntry[], headers: PageHeader[]): NavEntry[] {
  const byFile = new Map<string | undefined, Data>(
    headers.map(({ file, frontmatter }) => [file, frontmatter]),
  );
  const marked = (entries: NavEntry[]): NavEntry[] =>
    entries.map((entry) => ({
      ...(!entry.suffix && marksOf(byFile.get(entry.page) ?? {})),
      ...entry,
      children: marked(entry.children),
    }));
  return marked(navigationWithout(unlistedAmong(headers), navigation));
}
