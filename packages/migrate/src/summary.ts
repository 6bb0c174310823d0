import { escapeRegExp } from "@marquetry/core/kit";
import type { NavEntry, RoutedModel } from "@marquetry/site-model";
import { asAddress, editionsOf, nestByPath } from "@marquetry/source-kit";
import { type Layout, staticFileOf } from "./layout.ts";

/** Each edition's navigation file, by its path. Pages that belong to every version are listed by their folders. */
export function navigationFilesOf(site: RoutedModel, layout: Layout): [file: string, text: string][] {
  const editions = editionsOf(site);
  return editions.all.flatMap((edition): [string, string][] => {
    const { root, navigationFile, isShared } = layout.shelves.of({ edition: edition.id });
    return isShared ? [] : [[navigationFile, summaryOf(editions.navigationOf(edition), layout, root)]];
  });
}

/** The text of a `summary.mq` that reads back as this navigation. */
function summaryOf(navigation: NavEntry[], layout: Layout, root: string): string {
  const moved = (entry: NavEntry): NavEntry => ({
    ...entry,
    page: layout.pageFileOf(entry.page ?? "")?.replace(new RegExp(`^${escapeRegExp(root)}`), ""),
    children: entry.children.map(moved),
  });
  const entries = navigation.map(moved);

  const numbered = hasNumbers(entries);
  // Where there are numbers, the bullet is what asks for one.
  const topLinesOf = (entry: NavEntry): string[] => {
    const [first = "", ...rest] = linesOf(entry, "");
    return [numbered && entry.kind === "item" && !entry.number ? first.slice("- ".length) : first, ...rest];
  };

  const lines = entries.flatMap((entry, index) => {
    if (entry.kind === "divider") return ["", "@divider", ""];
    // A plain heading takes all that follows it, as far as the next one or a divider.
    return isPlainHeading(entries, index)
      ? ["", labelOf(entry) + marksOf(entry), "", ...entry.children.flatMap(topLinesOf)]
      : topLinesOf(entry);
  });
  const isFlat = !lines.some((line) => line.startsWith(" "));
  const keys =
    (numbered ? "numbered: true\n" : "") + (isFlat && nestsByPath(entries) ? "nesting: indentation\n" : "");
  const head = keys && `---\n${keys}---\n\n`;
  return `${head}${lines
    .join("\n")
    .replace(/\n{3,}/g, "\n\n")
    .trim()}\n`;
}

const hasNumbers = (entries: NavEntry[]): boolean =>
  entries.some(({ number, children }) => number !== undefined || hasNumbers(children));

function isPlainHeading(entries: NavEntry[], index: number): boolean {
  const fits = ({ kind, label, page, children }: NavEntry): boolean =>
    kind === "section" && !page && label.trim() !== "" && children.every((child) => child.kind !== "divider");
  const end = entries.findIndex((entry, at) => at > index && entry.kind === "divider");
  return entries.slice(index, end < 0 ? undefined : end).every(fits);
}

function linesOf(entry: NavEntry, indent: string): string[] {
  if (entry.kind === "divider") return [`${indent}- @divider`];
  const file = entry.url ? staticFileOf(entry.url) : entry.page;
  const target = entry.href ?? (file && asAddress(file) + (entry.suffix ?? ""));
  const address = target?.replaceAll("(", "%28").replaceAll(")", "%29");
  const link = `[${labelOf(entry)}](${address ?? ""})`;
  const text = entry.kind === "section" ? `@section ${address ? link : labelOf(entry)}` : link;
  return [
    `${indent}- ${text}${marksOf(entry)}`,
    ...entry.children.flatMap((child) => linesOf(child, `${indent}  `)),
  ];
}

function labelOf({ label }: NavEntry): string {
  return label
    .replace(/\s+/g, " ")
    .trim()
    .replace(/[\\*_`~[\]<{]|&(?=#?\w+;)|^[-+#@]/g, "\\$&")
    .replace(/^(\d+)([.)]\s)/, "$1\\$2");
}

function marksOf({ fold, icon, badge }: NavEntry): string {
  const marks = Object.entries({ fold, icon, badge: badge?.text, tone: badge?.tone }).flatMap(
    ([key, value]) => {
      if (!value) return [];
      const quoted = `"${value.replace(/\s+/g, " ").replace(/["\\]/g, "\\$&")}"`;
      return `${key}=${/^[\w:/.-]+$/.test(value) ? value : quoted}`;
    },
  );
  return marks.length > 0 ? ` {${marks.join(" ")}}` : "";
}

function nestsByPath(entries: NavEntry[]): boolean {
  const items = entries
    .flatMap((entry) => [entry, ...entry.children])
    .map((entry) => ({ entry: { ...entry, children: [] }, indent: 0 }));
  return nestByPath(items).length < items.length;
}
