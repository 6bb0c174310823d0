import type { Problem } from "@marquetry/core";
import { DEFAULT_ORIGIN, type GuideUpload, type Project } from "@marquetry/projectpublic-client";
import { printable, printableLines } from "../terminal/printable.ts";
import { stderr, stdout } from "../terminal/streams.ts";
import type { Tie } from "./project-record.ts";
import type { Subject } from "./service-failure.ts";
import { guideNamed } from "./tie.ts";

const STATUS_NOTES = new Map([
  ["draft", "not public; --submit asks for review"],
  ["pending_review", "not public until it is approved"],
  ["unlisted", "open to anyone who has its address"],
]);

/** The project for a message, with its guide where that is known. */
export function projectNamed(id: string, saved: Tie = {}): string {
  const guide = guideNamed(saved);
  return printable(guide ? `project ${id}, ${guide},` : `project ${id}`);
}

export function showPlan(
  { markup, submit }: GuideUpload,
  { origin, id }: Subject,
  saved?: Tie,
  mismatch?: Problem,
): void {
  stdout.write(stdout.isTerminal ? printableLines(markup) : markup);
  if (mismatch) {
    stderr.write(printableLines(`Would refuse to send this. ${mismatch.message}\n${mismatch.hint}\n`));
    return;
  }
  const action = id === undefined ? "create a project" : `update ${projectNamed(id, saved)}`;
  stderr.write(`Would ${action} at ${origin}${submit ? ", and ask for review" : ""}. Nothing was sent.\n`);
}

export function showResult({ id, title, slug, status }: Project, subject: Subject, saved?: Tie): void {
  const note = STATUS_NOTES.get(status);
  const address = addressOf(slug, subject.origin);
  const lines = [
    `${subject.id === undefined ? "Created" : "Updated"} "${title}" at ${subject.origin}.`,
    `  status: ${status}${note ? ` (${note})` : ""}`,
    `  slug:   ${slug}`,
    `  id:     ${id}`,
  ];
  if (address) lines.push(`  url:    ${address}`);
  if (saved?.title && saved.title !== title) lines.push(`  was:    "${saved.title}"`);
  stdout.write(`${lines.map(printable).join("\n")}\n`);
}

/** Where a guide host shows a guide. ProjectPublic does not document where it does. */
export function addressOf(slug: string, origin: string): string | undefined {
  const isTheService = origin.replace("//www.", "//") === DEFAULT_ORIGIN;
  return isTheService ? undefined : `${origin}/guides/${encodeURIComponent(slug)}`;
}
