import type { Audit, Comparison, Gap, GapItem, GapKind } from "@marquetry/audit";
import { paint } from "../terminal/paint.ts";
import { printable } from "../terminal/printable.ts";
import { stdout } from "../terminal/streams.ts";
import { clippedTo, wrappedTo } from "./fit-width.ts";
import { sitePhrase } from "./site-phrase.ts";
import { count } from "./summary.ts";

const TITLES: Record<GapKind, string> = {
  addresses: "Lost addresses",
  anchors: "Lost anchors",
  errors: "Errors",
  programs: "Pages that are programs",
  components: "Undrawn components",
  code: "Code that is not run",
  words: "Missing words",
  content: "Missing content",
  unread: "Unread settings and plugins",
  links: "Dead links",
  warnings: "Other warnings",
};

/** What is assumed of a pipe, and the least that is assumed of a terminal. */
const SCREEN = { columns: 80, rows: 24 };

/** One screen, unless `all` is asked for. */
export function auditReport(audit: Audit, all = false): string {
  const width = (stdout.isTerminal && process.stdout.columns) || SCREEN.columns;
  const height = Math.max((stdout.isTerminal && process.stdout.rows) || 0, SCREEN.rows);
  const opening = openingOf(audit).flatMap((sentence) => wrappedTo(printable(sentence), width));
  if (audit.gaps.length === 0) return [...opening, "", closingOf(audit)].join("\n");
  if (all) return [...opening, ...audit.gaps.flatMap(inFull)].join("\n");

  const closing = wrappedTo(closingOf(audit), width);
  const entries = audit.gaps.map((gap) => inBrief(gap, width));
  // Two blank lines, and one for the prompt. The least of the gaps give up their details first.
  const room = height - opening.length - closing.length - 3;
  for (const entry of entries.toReversed()) if (entries.flat().length > room) entry.length = 1;
  return [...opening, "", ...entries.flat(), "", ...closing].join("\n");
}

function openingOf({ source, foundIn, pages, comparison }: Audit): string[] {
  const share = `${pages.whole.toLocaleString("en")} of ${count(pages.total, "page")}`;
  const read = `Read as ${sitePhrase(source, foundIn)}: ${share} came through whole.`;
  return comparison ? [read, keptOf(comparison)] : [read];
}

function keptOf({ addresses, anchors, words }: Comparison): string {
  const share = (lost: number, total: number): string =>
    `${(total - lost).toLocaleString("en")} of ${total.toLocaleString("en")}`;
  const parts = [
    `addresses ${share(addresses.lost.length, addresses.total)}`,
    `anchors ${share(anchors.lost.flatMap(({ ids }) => ids).length, anchors.total)}`,
    `pages' words ${share(words.lost.length, words.pages)}`,
  ];
  return `Kept: ${parts.join(", ")}.`;
}

function closingOf({ gaps, comparison }: Audit): string {
  const first = gaps.length > 0 ? "--all lists everything." : "Nothing was left out.";
  return comparison ? first : `${first} --against BUILT compares with the old build.`;
}

function inBrief(gap: Gap, width: number): string[] {
  const title = titleOf(gap);
  const names = clippedTo(printable(gap.items.map(labelOf).join(", ")), width - title.length - 2);
  const { place = "", remedy = "", name } = gap.items[0] ?? {};
  const where = place === name ? [] : [`  at ${placeWithin(printable(place), width - 5)}`];
  return [
    `${painted(gap)}: ${names}`,
    ...where.map((line) => paint(stdout, "dim", line)),
    ...wrappedTo(printable(remedy), width - 2).map((line) => `  ${line}`),
  ];
}

/** Of a long path, the end says most. */
function placeWithin(place: string, width: number): string {
  const isPath = /:\d+$/.test(place);
  return isPath && place.length > width ? `…${place.slice(1 - width)}` : clippedTo(place, width);
}

function inFull(gap: Gap): string[] {
  const lines = gap.items.flatMap((item, index) => {
    const next = gap.items[index + 1];
    const where = item.place === item.name ? "" : ` at ${item.place}`;
    // What neighbours share is said once, after the last of them.
    const shared = (["message", "remedy"] as const).filter((key) => item[key] && item[key] !== next?.[key]);
    return [`  ${labelOf(item)}${where}`, ...shared.map((key) => `    ${item[key]}`)];
  });
  return ["", painted(gap), ...lines.map(printable)];
}

function titleOf({ kind, count }: Gap): string {
  return `${TITLES[kind]} (${count.toLocaleString("en")})`;
}

function painted(gap: Gap): string {
  const isGrave = ["addresses", "anchors", "errors"].includes(gap.kind);
  return paint(stdout, isGrave ? "red" : "yellow", titleOf(gap));
}

function labelOf({ name, count }: GapItem): string {
  return count > 1 ? `${name} ×${count.toLocaleString("en")}` : name;
}
