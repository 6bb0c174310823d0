import { join } from "node:path";
import { MarquetryError } from "@marquetry/core";
import { type MigrateOptions, type MigrateResult, migrateSite } from "@marquetry/migrate";
import { SetupError } from "@marquetry/site";
import { repositoryReader } from "@marquetry/source-kit";
import { LAYOUTS, THEMES } from "@marquetry/themes/kit";
import { defineCommand } from "../arguments/command.ts";
import { layoutNamed, themeNamed } from "../arguments/theme-names.ts";
import { blameDialectFlag, UsageError } from "../arguments/usage-error.ts";
import { exitStatusOf } from "../exit-status.ts";
import { afterDiagnostics } from "../input/setup-failure.ts";
import { reportDiagnostics } from "../report/diagnostics.ts";
import { sitePhrase } from "../report/site-phrase.ts";
import { count, shortPath, withTally } from "../report/summary.ts";
import { shellWord } from "../scaffold/shell-word.ts";
import { printable } from "../terminal/printable.ts";
import { ProgressLine } from "../terminal/progress.ts";
import { stdout } from "../terminal/streams.ts";

const SIGNALS = ["SIGINT", "SIGTERM"] as const;

export const migrate = defineCommand({
  operands: { usage: "<src> [target]", least: 1, most: 2 },
  flags: {
    from: { value: "SOURCE", description: "The tool that the folder was made for, if its files do not say" },
    tool: {
      value: "NAME",
      description: "Write a project for mkdocs, mdbook, docusaurus, vitepress, starlight or mintlify",
    },
    to: { value: "DIALECT", description: "The dialect to write the pages in (default: marquetry)" },
    layout: { value: "NAME", description: LAYOUTS.join(" or ") },
    theme: { value: "NAME", description: THEMES.join(", ") },
  },
  examples: [
    "marquetry migrate my-docs",
    "marquetry migrate my-docs --tool starlight",
    "marquetry migrate website new-site --from docusaurus --theme gouda",
  ],

  async run([dir = ".", target], { from, tool, to, layout, theme }) {
    const [native] = Object.entries({ to, layout, theme }).find(([, value]) => value !== undefined) ?? [];
    if (native && tool !== undefined && tool !== "marquetry")
      throw new UsageError(
        `--${native} is for a Marquetry site, so it does not go with --tool.`,
        "Leave out one of them.",
      );
    if (to === "json")
      throw new UsageError("A site's pages cannot be JSON.", "Leave out --to, or name a Markdown dialect.");
    const appearance = { layout: layout && layoutNamed(layout), theme: theme && themeNamed(theme) };
    try {
      const result = await migrateWithProgress({ dir, target, from, tool, to, ...appearance });
      // The notes have them all. Errors are shown too, since they set the exit status.
      const errors = result.diagnostics.filter(
        ({ id, severity }) => severity === "error" || ["tool-unread", "site-nearby"].includes(id),
      );
      const [inSource, inTarget] = [repositoryReader(dir), repositoryReader(result.target)];
      reportDiagnostics(errors, (file) => readEither(file, inTarget, inSource));
      for (const line of summaryOf(result)) stdout.write(`${printable(line)}\n`);
      return exitStatusOf(result.diagnostics, false);
    } catch (error) {
      if (!(error instanceof SetupError)) throw blameDialectFlag(error, from ?? to);
      if (["migrate-ambiguous", "migrate-tool"].includes(error.id))
        throw new UsageError(error.message, error.hint);
      reportDiagnostics(error.diagnostics, repositoryReader(dir));
      throw afterDiagnostics(error);
    }
  },
});

type Reader = ReturnType<typeof repositoryReader>;

/** A reader throws for a file outside its folder. */
function readEither(file: string, first: Reader, second: Reader): ReturnType<Reader> {
  try {
    return first(file);
  } catch {
    return second(file);
  }
}

/** Ctrl+C stops it between two pages, so that it can remove what it has written. */
async function migrateWithProgress(options: MigrateOptions): Promise<MigrateResult> {
  const progress = new ProgressLine();
  const controller = new AbortController();
  const message = "The migration was stopped, and nothing was written.";
  const stop = () =>
    controller.abort(new MarquetryError({ id: "migrate-stopped", message, hint: "Run it again." }));
  for (const signal of SIGNALS) process.once(signal, stop);
  try {
    return await migrateSite({
      ...options,
      signal: controller.signal,
      onProgress: ({ done, total }) => progress.update(`Migrating: ${Math.floor((done / total) * 100)}%`),
    });
  } finally {
    for (const signal of SIGNALS) process.off(signal, stop);
    progress.clear();
  }
}

function summaryOf({
  source,
  foundIn,
  target,
  notes,
  pages,
  files,
  diagnostics,
  tool,
}: MigrateResult): string[] {
  const folder = shortPath(target);
  const amount = `${count(pages, "page")} and ${count(files, "other file")}`;
  return [
    withTally(`Migrated ${amount} from ${sitePhrase(source, foundIn)} into ${folder}`, diagnostics),
    ...(diagnostics.length > 0 ? [`What needs your attention is in ${join(folder, notes)}`] : []),
    ...(tool
      ? [`Build it with ${tool.label}:`, `  cd ${shellWord(folder)}`, `  ${tool.install}`, `  ${tool.build}`]
      : [`See it with: marquetry serve ${shellWord(folder)}`]),
  ];
}
