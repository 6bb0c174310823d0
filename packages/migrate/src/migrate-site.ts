import { relative } from "node:path";
import type { Diagnostic } from "@marquetry/core";
import { githubAnchors } from "@marquetry/core/kit";
import {
  loadModel,
  openSiteFolder,
  orderDiagnostics,
  prepareRendering,
  type SitePlace,
  sourcesMarkedIn,
  sourcesOf,
} from "@marquetry/engine";
import { locateSite, siteHost } from "@marquetry/site";
import type { ProjectCommands, SiteFolder } from "@marquetry/site-model";
import { SetupError } from "@marquetry/site-model";
import { isOutOfSpace, nativeBlogOf, reasonOf, remedyFor } from "@marquetry/source-kit";
import { configurationOf } from "./configuration.ts";
import { contentStylesOf } from "./content-styles.ts";
import { Layout, PAGES, staticFileOf } from "./layout.ts";
import { Migration, type Watcher } from "./migration.ts";
import { notesPage } from "./notes.ts";
import { checkedTarget, TargetFolder } from "./output/target-folder.ts";
import { ownFiles, unpublishedPages } from "./own-files.ts";
import { CONFIGURATION, leftBehind, nowWrittenOut, settingsToReview } from "./problems.ts";
import { navigationFilesOf } from "./summary.ts";
import { moveToTool, targetNamed } from "./to-tool/move-to-tool.ts";
import { writtenModelOf } from "./written-model.ts";

export interface MigrateOptions extends Watcher {
  /** The folder to migrate, which is only read. */
  dir: string;
  /** A new or empty folder. By default `<dir>-marquetry` or `<dir>-<tool>`, beside the source. */
  target?: string;
  /** The tool that the folder was made for, named as its dialect is. */
  from?: string;
  /** The tool to write a project for, named as its source is. By default the new site is a native one. */
  tool?: string;
  /** The dialect to write. `marquetry` by default. */
  to?: string;
  layout?: string;
  theme?: string;
}

export interface MigrateResult {
  /** What the folder was taken for, as in `MkDocs site`. */
  source: string;
  /** The site's folder, if it is not `dir`. */
  foundIn?: string;
  /** The new site's folder, as an absolute path. */
  target: string;
  /** The page of notes, from that folder. */
  notes: string;
  pages: number;
  files: number;
  /** All that the notes list. Each `file` can be opened from the working directory. */
  diagnostics: Diagnostic[];
  /** With the option `tool`: its name for people, and what to run in the new folder. */
  tool?: ProjectCommands & { label: string };
}

/** Writes a native site, or another tool's project, with the URLs, anchors and text of a folder. If it throws, nothing was written. */
export async function migrateSite(options: MigrateOptions): Promise<MigrateResult> {
  const { diagnostics: notes, ...place } = await locateSite({ dir: options.dir, dialect: options.from });
  try {
    const result = await migrate({ ...options, ...place });
    return { ...result, diagnostics: [...notes, ...result.diagnostics] };
  } catch (error) {
    if (isOutOfSpace(error)) {
      const message = `Nothing was migrated, because a file cannot be written: ${reasonOf(error)}.`;
      throw new SetupError({ id: "migrate-target", message, hint: remedyFor(error, "") });
    }
    if (!(error instanceof SetupError)) throw error;
    throw new SetupError(error, [...notes, ...orderDiagnostics(error.diagnostics, place.dir)]);
  }
}

async function migrate(options: MigrateOptions & SitePlace): Promise<MigrateResult> {
  const folder = openSiteFolder(options);
  await checkOneTool(folder, options);
  if (options.tool !== undefined && options.tool !== "marquetry")
    return migrateToTool(folder, options.tool, options);
  const loaded = await loadModel(folder, siteHost, { dialect: options.from });
  const { diagnostics, registry } = loaded;
  const site = await writtenModelOf(loaded, { dialect: options.from });
  const path = checkedTarget(options.target, site, options.named);
  const { renderer } = await prepareRendering(loaded);
  const dialect = renderer.marquetry.registry.dialect(options.to ?? "marquetry");
  const { drafts, others } = unpublishedPages(site, folder.quiet());
  const layout = new Layout(site, drafts, dialect.extension ?? ".md");
  const tool = site.settings.anchors ?? site.source;
  const anchors = registry.sourceNamed(tool)?.anchors ?? githubAnchors;
  const blog = nativeBlogOf(site, ({ posts, hosts = [] }) => layout.folderOfPages([...posts, ...hosts]));
  const styles = await contentStylesOf(site, folder.quiet());
  const stylesheets = [...styles.slice(0, 1).map(({ url }) => url), ...(site.stylesheets ?? [])];
  const configuration = configurationOf(site, {
    ...layout.shelves.settings,
    ...blog.settings,
    dialect: dialect.name,
    urls: layout.urls,
    stylesheets: stylesheets.length > 0 ? stylesheets : undefined,
    anchors: anchors === githubAnchors ? undefined : tool,
    layout: options.layout,
    theme: options.theme,
  });

  const target = new TargetFolder(path);
  try {
    const migration = new Migration({ site, renderer, layout, dialect, anchors, blog }, target, options);
    await migration.writePages();
    const files = migration.copyFiles();
    for (const file of ownFiles(site, folder.quiet(), registry.loaded.files, registry.themes))
      migration.copy(file, file);
    for (const { name, text } of site.shortcodes ?? []) target.write(`shortcodes/${name}.html`, text);
    for (const [file, text] of navigationFilesOf(site, layout)) target.write(file, text);
    for (const { url, content } of styles) target.write(staticFileOf(url), content);
    target.write(CONFIGURATION, configuration);

    const generated = layout.pages
      .filter(({ source, untranslated }) => source.generated && !source.joins && !untranslated)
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
    const found = options.named === undefined ? {} : { foundIn: options.dir };
    return {
      source: site.label,
      ...found,
      target: path,
      notes,
      pages: layout.pages.length,
      files,
      diagnostics: all,
    };
  } finally {
    target.discard();
  }
}

async function migrateToTool(
  folder: SiteFolder,
  name: string,
  options: MigrateOptions & SitePlace,
): Promise<MigrateResult> {
  // No other tool draws previews, so none is downloaded.
  const loaded = await loadModel(folder, siteHost, {
    dialect: options.from,
    settings: { link_previews: false },
  });
  const tool = targetNamed(name, loaded);
  const path = checkedTarget(options.target, loaded.site, options.named, tool.name);
  const target = new TargetFolder(path);
  try {
    const { drafts, others } = unpublishedPages(loaded.site, folder.quiet());
    const moved = await moveToTool(loaded, tool, target, { ...options, unpublished: [...drafts, ...others] });
    target.finish();
    const found = options.named === undefined ? {} : { foundIn: options.dir };
    const diagnostics = orderDiagnostics(moved.diagnostics, options.dir);
    return { source: loaded.site.label, ...found, target: path, ...moved, diagnostics };
  } finally {
    target.discard();
  }
}

async function checkOneTool(folder: SiteFolder, { dir, from }: MigrateOptions): Promise<void> {
  const sources = sourcesOf(await siteHost.configured(folder));
  const names = sourcesMarkedIn(sources, folder.quiet()).map(({ name }) => name);
  if (names.length < 2 || names.includes(from ?? "")) return;
  throw new SetupError({
    id: "migrate-ambiguous",
    message: `\`${dir}\` has the files of more than one tool: ${names.join(" and ")}.`,
    hint: `Say which to migrate: ${names.map((name) => `\`--from ${name}\``).join(" or ")}.`,
  });
}
