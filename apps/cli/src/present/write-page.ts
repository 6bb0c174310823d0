import { existsSync, mkdirSync, statSync } from "node:fs";
import { dirname } from "node:path";
import type { Diagnostic } from "@marquetry/core";
import { replaceFile } from "@marquetry/file-kit";
import type { Project } from "@marquetry/site/project";
import type { Show } from "@marquetry/slides";
import { deckAsHtml } from "@marquetry/slides";
import { UsageError } from "../arguments/usage-error.ts";
import { count } from "../report/summary.ts";
import { printable, printableLines } from "../terminal/printable.ts";
import { stderr, stdout } from "../terminal/streams.ts";
import { makeWay } from "./make-way.ts";

const MARKDOWN_FILE = /\.(?:mdx?|mq|markdown)$/i;
const HINT = "Name the deck, then the page to write: `marquetry present talk.md --html talk.html`.";

/** Writes the deck at `path` as a page, to the file `out` or to standard output for `-`. */
export async function writeDeckPage(
  { out, force }: { out: string; force?: boolean },
  path: string,
  show: Show,
  project: Project,
): Promise<Diagnostic[]> {
  if (out !== "-") refuseToOverwrite(out, show.files);
  const options = { theme: show.theme, folder: dirname(path), additions: project };
  const { html, diagnostics } = await deckAsHtml(project.marquetry, show.deck, options);
  if (out === "-") stdout.write(stdout.isTerminal ? printableLines(html) : html);
  else {
    makeWay(out, html, force);
    mkdirSync(dirname(out), { recursive: true });
    replaceFile(out, html);
    stderr.write(`Wrote ${count(show.deck.slides.length, "slide")} to ${printable(out)}\n`);
  }
  return diagnostics;
}

function refuseToOverwrite(out: string, sources: string[]): void {
  if (!existsSync(out)) return;
  const target = statSync(out);
  if (!target.isFile()) throw new UsageError(`--html needs a file, and ${out} is not one.`, HINT);
  const isTarget = (file: string): boolean => {
    const source = statSync(file, { throwIfNoEntry: false });
    return source?.ino === target.ino && source.dev === target.dev;
  };
  if (MARKDOWN_FILE.test(out) || sources.some(isTarget)) {
    throw new UsageError(`--html would overwrite the source file ${out}.`, HINT);
  }
}
