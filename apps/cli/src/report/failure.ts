import { inspect } from "node:util";
import { MarquetryError } from "@marquetry/core";
import { messageOf } from "@marquetry/core/kit";
import { EXIT, type ExitStatus } from "../exit-status.ts";
import { paint } from "../terminal/paint.ts";
import { printable, printableLines } from "../terminal/printable.ts";
import { stderr } from "../terminal/streams.ts";

const SYSTEM_HINTS = new Map([
  ["EACCES", "Check the permissions of that path."],
  ["EPERM", "Check the permissions of that path."],
  ["EROFS", "That disk is read-only. Write somewhere else."],
  ["ENOSPC", "Free some disk space, then run the command again."],
]);

/** Explains what stopped a command. */
export function reportFailure(error: unknown, debug: boolean): ExitStatus {
  const message = messageOf(error);
  stderr.write(`${paint(stderr, "red", "error")}: ${printable(message)}\n`);
  stderr.write(`  ${paint(stderr, "cyan", "hint:")} ${printable(hintFor(error))}\n`);
  if (debug) stderr.write(`\n${printableLines(inspect(error))}\n`);
  return error instanceof MarquetryError && error.id === "usage" ? EXIT.usage : EXIT.failed;
}

function hintFor(error: unknown): string {
  if (error instanceof MarquetryError) return error.hint;
  const code = (error as NodeJS.ErrnoException | undefined)?.code ?? "";
  return SYSTEM_HINTS.get(code) ?? "Run the command again with --debug to see where this happened.";
}
