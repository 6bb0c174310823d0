import { relative } from "node:path";
import type { Diagnostic } from "@marquetry/core";
import { orderDiagnostics } from "../build/order-diagnostics.ts";
import { isOutOfSpace, reasonOf, remedyFor } from "../folder/failure.ts";
import { SiteFolder } from "../folder/site-folder.ts";
import { SetupError } from "../setup-error.ts";
import { loadSite } from "../site/load-site.ts";
import { prepareSite } from "../site/prepare-site.ts";
import { bareSource } from "../sources/native/source.ts";
import { sourceNamed, sourcesMarkedIn } from "../sources/table.ts";
import { configurationOf } from "./configuration.ts";
import { Layout, PAGES } from "./layout.ts";
import { Migration, type Watcher } from "./migration.ts";
import { notesPage } from "./notes.ts";
import { ownFiles, unpublishedPages } from "./own-files.ts";
import { CONFIGURATION, leftBehind, nowWrittenOut, settingsToReview } from "./problems.ts";
import { summaryOf } from "./summary.ts";
import { checkedTarget, TargetFolder } from "./target-folder.ts";

export interface MigrateOptions extends Watcher {
  /** The folder to migrate, which is only read. */
  dir: string;
  /** A new or empty folder. By default `<dir>-marquetry`, beside the source. */
  target?: string;
  /** The tool that the folder was made for, named as its dialect is. */
  from?: string;
  /** The dialect to write. `marquetry` by default. */
  to?: string;
  layout?: string;
  theme?: string;
}

export interface MigrateResult {
  /** What the folder was taken for, as in `MkDocs site`. */
  source: string;
  /** The new site's folder, as an absolute path. */
  target: string;
  /** The page of notes, from that folder. */
  notes: string;
  pages: number;
  files: number;
  /** All that the notes list. Each `file` can be opened from the working directory. */
  diagnostics: Diagnostic[];
}

/** Writes a native site with the URLs, anchors and text of a folder. If it throws, nothing was written. */
export async function migrateSite(options: MigrateOptions): Promise<MigrateResult> {
  try {
    return await migrate(options);
  } catch (error) {
    if (isOutOfSpace(error)) {
      const message = `Nothing was migrated, because a file cannot be written: ${reasonOf(error)}.`;
      throw new SetupError({ id: "migrate-target", message, hint: remedyFor(error, "") });
    }
    if (!(error instanceof SetupError)) throw error;
    throw new SetupError(error, orderDiagnostics(error.diagnostics, options.dir));
  }
}

async function migrate(options: MigrateOptions): Promise<MigrateResult> {
  const folder = SiteFolder.open(options.dir);
  checkOneTool(folder, options);
  const { site, diagnostics } = loadSite(folder, { dialect: options.from });
  const path = checkedTarget(options.target, site);
  const { renderer } = await prepareSite(site);
  const dialect = renderer.marquetry.registry.dialect(options.to ?? "marquetry");
  const { drafts, others } = unpublishedPages(site);
  const layout = new Layout(site, drafts, dialect.extension ?? ".md");
  const tool = sourceNamed(site.settings.anchors ?? site.source);
  const configuration = configurationOf(site, {
    dialect: dialect.name,
    urls: layout.urls,
    stylesheets: site.stylesheets?.length ? site.stylesheets : undefined,
    anchors: tool.anchors === bareSource.anchors ? undefined : tool.name,
    layout: options.layout,
    theme: options.theme,
  });

  const target = new TargetFolder(path);
  try {
    const migration = new Migration(
      { site, renderer, layout, dialect, anchors: tool.anchors },
      target,
      options,
    );
    await migration.writePages();
    const files = migration.copyFiles();
    for (const file of ownFiles(site, renderer.code.files)) migration.copy(file, file);
    for (const { name, text } of site.shortcodes ?? []) target.write(`shortcodes/${name}.html`, text);
    target.write("summary.mq", summaryOf(site.navigation, layout));
    target.write(CONFIGURATION, configuration);

    const generated = layout.pages
      .filter(({ source }) => source.generated)
      .map(({ file }) => nowWrittenOut(file));
    const inSite = orderDiagnostics(
      [...(await migration.verify()), ...settingsToReview(configuration), ...generated],
      ".",
    );
    const left = others.filter((file) => !migration.included.has(file)).map(leftBehind);
    const inSource = orderDiagnostics([...diagnostics, ...migration.sourceProblems(inSite), ...left], ".");
    const notes = layout.claim(`${PAGES}migration-notes`, ".mq");
    target.write(notes, notesPage({ label: site.label, inSite, inSource }, renderer.marquetry));
    target.finish();

    const all = [
      ...orderDiagnostics(inSite, options.target ?? relative(".", path)),
      ...orderDiagnostics(inSource, options.dir),
    ];
    return { source: site.label, target: path, notes, pages: layout.pages.length, files, diagnostics: all };
  } finally {
    target.discard();
  }
}

function checkOneTool(folder: SiteFolder, { dir, from }: MigrateOptions): void {
  const names = sourcesMarkedIn(folder).map(({ name }) => name);
  if (names.length < 2 || names.includes(from ?? "")) return;
  throw new SetupError({
    id: "migrate-ambiguous",
    message: `\`${dir}\` has the files of more than one tool: ${names.join(" and ")}.`,
    hint: `Say which to migrate: ${names.map((name) => `\`--from ${name}\``).join(" or ")}.`,
  });
}
