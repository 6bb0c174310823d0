import { posix } from "node:path";
import { diagnose, nearest } from "@marquetry/core/kit";
import type { NavEntry, SiteFolder } from "@marquetry/site-model";
import {
  type IndentedEntry,
  isExternal,
  type NavigationLine,
  nestByIndent,
  numberChapters,
  readNavigationLines,
  splitAddress,
} from "@marquetry/source-kit";

export interface Summary {
  navigation: NavEntry[];
  /** Each chapter's title by its file, in reading order. */
  chapters: Map<string, string>;
}

/**
 * `files` are those beside the summary. A chapter that is not among them shows as a draft.
 * Undefined if the summary cannot be read.
 */
export function readSummary(
  folder: SiteFolder,
  file: string,
  files: string[],
  numbered: boolean,
): Summary | undefined {
  const text = folder.readText(file);
  if (text === undefined) return undefined;
  const known = new Set(files);
  const chapters = new Map<string, string>();

  function entryOf(line: NavigationLine): NavEntry {
    const entry: NavEntry = { kind: "item", label: line.label, children: [] };
    if (!line.target) return entry;
    if (isExternal(line.target)) return { ...entry, href: line.target };
    const { path, suffix } = splitAddress(line.target);
    const page = posix.join(posix.dirname(file), path);
    if (known.has(page)) {
      if (!chapters.has(page)) chapters.set(page, line.label);
      return { ...entry, page, suffix: suffix || undefined };
    }
    const meant = nearest(page, files);
    const message = `The summary lists \`${line.target}\`, which is not a file of the book.`;
    const hint = meant ? `Did you mean \`${meant}\`?` : "Add the file, or empty the link to make it a draft.";
    folder.diagnostics.push(diagnose({ id: "navigation-missing-page", message, hint }, file, line));
    return entry;
  }

  // The first heading is the summary's own title. Each later one starts a part.
  const lines = readNavigationLines(text, 0).filter(
    ({ kind }, index) => kind !== "text" && (kind !== "heading" || index > 0),
  );
  const runs: { opener?: NavEntry; items: IndentedEntry[] }[] = [{ items: [] }];
  const listed = new Set<NavEntry>();
  for (const line of lines) {
    if (line.kind === "heading" || line.kind === "divider") {
      const kind = line.kind === "heading" ? "section" : "divider";
      runs.push({ opener: { kind, label: line.label, children: [] }, items: [] });
      continue;
    }
    const entry = entryOf(line);
    if (line.bulleted) listed.add(entry);
    runs.at(-1)?.items.push({ entry, indent: line.indent });
  }

  const nested = runs.map(({ opener, items }) => ({ opener, entries: nestByIndent(items) }));
  const top = nested.flatMap(({ entries }) => entries.filter((entry) => listed.has(entry)));
  if (numbered) numberChapters(top, "");
  const navigation = nested.flatMap(({ opener, entries }) => {
    if (opener?.kind === "section") return [{ ...opener, children: entries }];
    return opener ? [opener, ...entries] : entries;
  });
  return { navigation, chapters };
}
