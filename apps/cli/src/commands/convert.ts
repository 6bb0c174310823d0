import { dirname } from "node:path";
import {
  type ConvertResult,
  convertInPlace,
  convertPage,
  convertToFolder,
  type Dialects,
} from "@marquetry/convert";
import { decode } from "@marquetry/core/kit";
import { isFolder } from "@marquetry/file-kit";
import { repositoryReader } from "@marquetry/source-kit";
import { defineCommand } from "../arguments/command.ts";
import { dialect, strict } from "../arguments/shared-flags.ts";
import { blameDialectFlag, UsageError } from "../arguments/usage-error.ts";
import { exitStatusOf } from "../exit-status.ts";
import { reportedSetupFailure } from "../input/project.ts";
import { summaryInPlace, summaryOfCopy } from "../report/conversion-summary.ts";
import { inReadingOrder, reportDiagnostics } from "../report/diagnostics.ts";
import { withTally } from "../report/summary.ts";
import { printable, printableJson, printableLines } from "../terminal/printable.ts";
import { stdout } from "../terminal/streams.ts";

export const convert = defineCommand({
  operands: { usage: "<paths…|->", least: 1, most: Number.POSITIVE_INFINITY },
  flags: {
    to: { value: "DIALECT", description: "The dialect to write, or `json` for the tree" },
    dialect,
    out: { value: "DIR", description: "Write a converted copy into this folder" },
    force: { description: "With --out, replace files that no conversion wrote" },
    write: { description: "Replace the files, and rename those whose extension changes" },
    strict,
  },
  examples: [
    "marquetry convert guide.md --to github",
    "marquetry convert docs --to marquetry --out converted",
    "marquetry convert docs --dialect sourcey --to github --write",
  ],

  async run(paths, flags) {
    if (flags.to === undefined) {
      throw new UsageError("convert needs --to.", "Name the dialect to write, as in --to github.");
    }
    const dialects = { to: flags.to, dialect: flags.dialect };
    const { diagnostics, sources, summary } = await convertPaths(paths, dialects, flags).catch((error) => {
      throw blameDialectFlag(reportedSetupFailure(error), flags.to);
    });

    reportDiagnostics(
      inReadingOrder(diagnostics),
      (file) => sources.get(file) ?? repositoryReader(dirname(file))(file),
    );
    if (summary) stdout.write(`${withTally(printable(summary), diagnostics)}\n`);
    return exitStatusOf(diagnostics, flags.strict);
  },
});

async function convertPaths(
  paths: string[],
  dialects: Dialects,
  { out, write, force }: { out?: string; write?: boolean; force?: boolean },
): Promise<ConvertResult & { summary?: string }> {
  if (out !== undefined && write) {
    throw new UsageError(
      "--out and --write exclude each other.",
      "--out makes a copy, and --write converts in place.",
    );
  }
  if (force && out === undefined) {
    throw new UsageError("--force needs --out.", "It lets a copy replace the files that are in its way.");
  }
  const writesFiles = out !== undefined || write;
  if (paths.includes("-") && (writesFiles || paths.length > 1)) {
    throw new UsageError(
      "Standard input is converted to standard output.",
      "Give - alone, without --out or --write.",
    );
  }
  if (out !== undefined) {
    const result = await convertToFolder(paths, { ...dialects, out, force });
    return { ...result, summary: summaryOfCopy(result, dialects.to, out) };
  }
  if (write) {
    const result = await convertInPlace(paths, dialects);
    return { ...result, summary: summaryInPlace(result, dialects.to) };
  }

  const [path = "-"] = paths;
  if (paths.length > 1 || (path !== "-" && isFolder(path))) {
    throw new UsageError(
      "Standard output takes one page.",
      "Add --out DIR for a converted copy, or --write to convert in place.",
    );
  }
  const { chunks, ...result } = await convertPage(path, dialects);
  for (const chunk of chunks) printChunk(chunk, dialects.to);
  return result;
}

function printChunk(bytes: Uint8Array, to: string): void {
  const forTerminal = to === "json" ? printableJson : printableLines;
  stdout.write(stdout.isTerminal ? forTerminal(decode(bytes).text ?? "") : bytes);
}
