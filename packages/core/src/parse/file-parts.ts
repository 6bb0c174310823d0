import { slug } from "github-slugger";
import type { Span } from "../plugin/syntax.ts";

/** The part of a file that an include takes. With neither field it is the whole file. */
export interface PartRequest {
  /** `3`, `2-5`, `2-`, `-5`, or several with commas between. */
  lines?: string;
  /** A marked region, or else a heading's section, or the block that ends in this `^id`. */
  region?: string;
}

/** The region markers of mdBook, VitePress and MkDocs. */
const REGION_START = /(?:ANCHOR:\s*|#\s?region\s+|-8<-+\s+\[\s*start\s*:\s*)([\w-]+)/;
const REGION_END = /ANCHOR_END:\s*([\w-]+)|#\s?endregion\b[ \t]*(\w[\w-]*)?|-8<-+\s+\[\s*end\s*:\s*([\w-]+)/;

interface Row extends Span {
  text: string;
}

/** The ranges of whole lines that a request names, or undefined when its region is not in the text. */
export function partsOf(text: string, request: PartRequest): Span[] | undefined {
  let rows: Row[] | undefined = [...text.matchAll(/[^\n]*\n|[^\n]+/g)].map((line) => ({
    text: line[0],
    start: line.index,
    end: line.index + line[0].length,
  }));
  if (request.region?.startsWith("^")) rows = namedBlock(rows, request.region);
  else if (request.region) rows = markedRegion(rows, request.region) ?? headingSection(rows, request.region);
  if (!rows) return undefined;
  if (request.lines) rows = numberedLines(rows, request.lines);

  const parts: Span[] = [];
  for (const { start, end } of rows) {
    const last = parts.at(-1);
    if (last?.end === start) last.end = end;
    else parts.push({ start, end });
  }
  return parts;
}

function numberedLines(rows: Row[], ranges: string): Row[] {
  // A set, so that a range given many times cannot multiply the file.
  const taken = ranges.split(",", 100).flatMap((range) => {
    const [first, last = first] = range.split("-").map((bound) => bound.trim());
    return rows.slice(Math.max(0, Number(first || 1) - 1), last ? Number(last) : undefined);
  });
  return [...new Set(taken)];
}

function markedRegion(rows: Row[], name: string): Row[] | undefined {
  const start = rows.findIndex((row) => REGION_START.exec(row.text)?.[1] === name);
  if (start < 0) return undefined;
  const taken: Row[] = [];
  let inner = 0;
  for (const row of rows.slice(start + 1)) {
    const end = REGION_END.exec(row.text);
    if (end && (end[1] ?? end[2] ?? end[3] ?? (inner === 0 ? name : "")) === name) break;
    if (end) inner--;
    else if (REGION_START.test(row.text)) inner++;
    else taken.push(row);
  }
  return taken;
}

function headingSection(rows: Row[], name: string): Row[] | undefined {
  let fence = "";
  let start = -1;
  let depth = 0;
  for (const [index, row] of rows.entries()) {
    const marker = /^ {0,3}(`{3,}|~{3,})/.exec(row.text)?.[1];
    if (marker && (fence === "" || marker.startsWith(fence))) fence = fence === "" ? marker : "";
    const [, hashes, title = ""] = (fence === "" && /^(#{1,6})[ \t](.*)/.exec(row.text)) || [];
    if (!hashes) continue;
    if (start >= 0 && hashes.length <= depth) return rows.slice(start, index);
    if (start < 0 && (title.includes(`{#${name}}`) || slug(title.trim()) === slug(name))) {
      start = index;
      depth = hashes.length;
    }
  }
  return start < 0 ? undefined : rows.slice(start);
}

function namedBlock(rows: Row[], id: string): Row[] | undefined {
  const last = rows.findIndex((row) => ` ${row.text.trim()}`.endsWith(` ${id}`));
  if (last < 0) return undefined;
  const isBlank = (index: number): boolean => !rows[index]?.text.trim();
  // On a line of its own, an id names the whole block above. After text, it may name one item of a list.
  const standsAlone = rows[last]?.text.trim() === id;
  const opensItem = (index: number): boolean => /^\s*(?:[-*+]|\d+[.)])\s/.test(rows[index]?.text ?? "");
  let first = last;
  while (standsAlone && first > 0 && isBlank(first - 1)) first--;
  while (!isBlank(first - 1) && !/^(?:#+ |---)/.test(rows[first - 1]?.text ?? "")) {
    if (!standsAlone && opensItem(first)) break;
    first--;
  }
  return rows.slice(first, last + 1);
}
