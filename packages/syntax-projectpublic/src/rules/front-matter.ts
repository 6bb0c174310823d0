import type { Document, Node, Report } from "@marquetry/core";
import { guideOf } from "../guide.ts";
import { refusals } from "./refusals.ts";
import { canPlay } from "./video-hosts.ts";
import { BAD_TIME, UNREAD_LINE, VIDEO_HOST } from "./warnings.ts";

const LIMITS = [
  ["title", 120],
  ["summary", 280],
  ["video", 500],
] as const;

export function checkFrontMatter(document: Document, report: Report): void {
  const { frontmatter, frontmatterSource: block } = document;
  if (block?.format !== "yaml" || block.position.start.line !== 1) {
    report(refusals.frontMatter, atLine(1));
    return;
  }
  const guide = guideOf(frontmatter);
  const at = (key: string): Node => atLine(block.lines[key] ?? 1);

  for (const key of ["title", "summary"] as const) if (!guide[key]) report(refusals.field(key), at(key));
  if (guide.tags.length === 0) report(refusals.tags, at("tags"));
  if (!guide.difficulty) report(refusals.difficulty, at("difficulty"));
  for (const [key, limit] of LIMITS) {
    const length = guide[key]?.length ?? 0;
    if (length > limit) report(refusals.tooLong(key, limit, length), at(key));
  }
  if (frontmatter.time && !guide.minutes) report(BAD_TIME, at("time"));
  if (guide.video && !canPlay(guide.video)) report(VIDEO_HOST, at("video"));

  // Lines under a required key that is empty belong to the fault that was just reported.
  const refused = (["title", "summary", "tags"] as const).filter((key) => !guide[key]?.length);
  const text = document.source?.slice(0, block.position.end.offset) ?? "";
  for (const line of unreadLines(text, block.lines)) {
    if (!refused.some((key) => block.lines[key] === line - 1)) report(UNREAD_LINE, atLine(line));
  }
}

/** The first line of each run that holds no key. */
function unreadLines(text: string, keyLines: Record<string, number>): number[] {
  const unread = new Set<number>();
  const rows = text.split(/\r\n?|\n/).slice(1, -1);
  for (const [index, row] of rows.entries()) {
    const key = row.split(":", 1)[0]?.trimEnd() ?? "";
    if (!/^\s*(?:#|$)/.test(row) && !Object.hasOwn(keyLines, key)) unread.add(index + 2);
  }
  return [...unread].filter((line) => !unread.has(line - 1));
}

/** Reports are placed at nodes, and front matter has none. */
export function atLine(line: number): Node {
  const point = { line, column: 1, offset: 0 };
  return { type: "text", value: "", position: { start: point, end: point } };
}
