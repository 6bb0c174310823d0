import type { Diagnostic, Severity } from "@marquetry/core";
import { paint, type Style } from "../terminal/paint.ts";
import { printable, printableJson } from "../terminal/printable.ts";
import { stderr, stdout } from "../terminal/streams.ts";
import { excerptOf } from "./excerpt.ts";
import { type ReadSource, SourceLines } from "./source-lines.ts";
import { count } from "./summary.ts";

const COLORS: Record<Severity, Style> = { error: "red", warning: "yellow", info: "cyan" };
const LONGEST_MESSAGE = 500;
const REPEATS_LISTED = 5;
/** Nobody reads more than this, and each source line means reading its file again. */
const MOST_WITH_SOURCE = 500;
const WRITTEN_AT_ONCE = 32 * 1024;
/** One cause can show on every page. The message names it, so equal messages are one group. */
const GROUPED = new Set(["component-unknown", "conversion-loss", "link-outside"]);
/** The line of source would give away what was kept private. */
const UNQUOTED = new Set(["comment-dropped"]);

interface Group {
  first: Diagnostic;
  repeats: Diagnostic[];
}

/** Shows diagnostics to a person on standard error, or to a program on standard output. */
export function reportDiagnostics(
  diagnostics: Diagnostic[],
  read: ReadSource,
  format: "text" | "json" = "text",
): void {
  if (format === "json") {
    stdout.write(`${printableJson(JSON.stringify(diagnostics, null, 2))}\n`);
    return;
  }
  const sources = new SourceLines(read);
  let report = "";
  for (const [index, { first, repeats }] of groupRepeats(diagnostics).entries()) {
    const hasSource = (index < MOST_WITH_SOURCE || first.severity === "error") && !UNQUOTED.has(first.id);
    report += `${headline(first)}\n${hasSource ? sourceWithCaret(first, sources) : ""}${notes(first, repeats)}\n`;
    if (report.length < WRITTEN_AT_ONCE) continue;
    stderr.write(report);
    report = "";
  }
  stderr.write(report);
}

/** A file that several pages include is reported once. */
export function inReadingOrder(diagnostics: Diagnostic[]): Diagnostic[] {
  const distinct = new Map(diagnostics.map((one) => [JSON.stringify(one), one]));
  return [...distinct.values()].sort(
    (a, b) => a.file.localeCompare(b.file, "en") || a.line - b.line || a.column - b.column,
  );
}

export function groupRepeats(diagnostics: Diagnostic[]): Group[] {
  const groups = new Map<string | number, Group>();
  for (const [index, diagnostic] of diagnostics.entries()) {
    const key = GROUPED.has(diagnostic.id) ? diagnostic.message : index;
    const group = groups.get(key);
    if (group) group.repeats.push(diagnostic);
    else groups.set(key, { first: diagnostic, repeats: [] });
  }
  return [...groups.values()];
}

export function headline(diagnostic: Diagnostic): string {
  const { id, severity, message } = diagnostic;
  const place = paint(stderr, "bold", placeOf(diagnostic));
  const label = paint(stderr, COLORS[severity], severity);
  return `${place}: ${label}: ${clipped(message)} ${paint(stderr, "dim", `[${printable(id)}]`)}`;
}

function sourceWithCaret(diagnostic: Diagnostic, sources: SourceLines): string {
  const { file, line, column, endLine = line, endColumn, severity } = diagnostic;
  const source = sources.line(file, line);
  if (!source) return "";
  const { text, indent, width } = excerptOf(source, column, endLine > line ? Infinity : endColumn);
  const gutter = (label: string): string => paint(stderr, "dim", `  ${label.padStart(`${line}`.length)} |`);
  const caret = paint(stderr, COLORS[severity], "^".padEnd(width, "~"));
  return `${gutter(`${line}`)} ${text}\n${gutter("")} ${" ".repeat(indent)}${caret}\n`;
}

export function notes({ hint }: Diagnostic, repeats: Diagnostic[]): string {
  const advice = hint ? `  ${paint(stderr, "cyan", "hint:")} ${clipped(hint)}\n` : "";
  if (repeats.length === 0) return advice;
  const places = repeats.slice(0, REPEATS_LISTED).map(placeOf);
  if (repeats.length > REPEATS_LISTED) places.push("…");
  return `${advice}  also in ${count(repeats.length, "more place")}: ${places.join(", ")}\n`;
}

function placeOf({ file, line, column }: Diagnostic): string {
  return `${printable(file)}:${line}:${column}`;
}

function clipped(text: string): string {
  return printable(text.length > LONGEST_MESSAGE ? `${text.slice(0, LONGEST_MESSAGE)}…` : text);
}
