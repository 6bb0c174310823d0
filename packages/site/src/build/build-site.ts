import { mkdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { type Diagnostic, MarquetryError } from "@marquetry/core";
import { reasonOf, remedyFor } from "../folder/failure.ts";
import { DEFAULT_OUTPUT } from "../folder/list-files.ts";
import { realPathOf } from "../folder/paths.ts";
import { readError } from "../folder/read-bytes.ts";
import { SiteFolder, unreadable } from "../folder/site-folder.ts";
import type { GatheredPreviews } from "../link-previews/gather.ts";
import { checkLinks } from "../links/check-links.ts";
import { generatedPages } from "../page/generated-pages.ts";
import type { PageRenderer } from "../page/page-renderer.ts";
import { extraFiles } from "../page/theme-assets.ts";
import { strayDrawings } from "../plugins/stray-drawings.ts";
import type { SearchPage } from "../search/search-document.ts";
import { searchFiles } from "../search/search-files.ts";
import { SetupError } from "../setup-error.ts";
import { loadSite, type Site } from "../site/load-site.ts";
import { prepareSite } from "../site/prepare-site.ts";
import { outputFileOf } from "../site/urls.ts";
import type { SourceFile } from "../sources/source.ts";
import { checkOutputFolder } from "./check-output.ts";
import { claimFiles } from "./manifest.ts";
import type { BuildOptions, BuildResult } from "./options.ts";
import { orderDiagnostics } from "./order-diagnostics.ts";
import { OutputFolder } from "./output-folder.ts";
import { threadCountFor, WorkerPool } from "./worker-pool.ts";
import { attemptWrite, type PageJob, type PageReport, writePages } from "./write-pages.ts";

type Written = Pick<BuildResult, "pages" | "files" | "diagnostics">;

/** Builds a folder into a static site. Faults in pages are diagnostics; faults in the set-up are thrown. */
export async function buildSite(options: BuildOptions): Promise<BuildResult> {
  try {
    return await build(options);
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    throw new SetupError(error, orderDiagnostics(error.diagnostics, options.dir));
  }
}

async function build(options: BuildOptions): Promise<BuildResult> {
  const out = realPathOf(resolve(options.out ?? join(options.dir, DEFAULT_OUTPUT)));
  const folder = SiteFolder.open(options.dir, out);
  checkOutputFolder(out, folder.bounds.root);
  const pool = new WorkerPool(options.workerScript);
  const startWorkers = (pages: number) => pool.growTo((options.workers ?? threadCountFor(pages)) - 1);
  try {
    folder.onPagesFound = startWorkers;
    const { site, diagnostics } = loadSite(folder, options);
    startWorkers(site.pages.length);
    const written = await writeSite(site, out, pool, options.onProgress);
    const all = orderDiagnostics([...diagnostics, ...written.diagnostics], options.dir);
    return { source: site.label, out, ...written, diagnostics: all };
  } finally {
    pool.close();
  }
}

async function writeSite(
  site: Site,
  out: string,
  pool: WorkerPool,
  onProgress: BuildOptions["onProgress"],
): Promise<Written> {
  const { assets, renderer } = await prepareSite(site);
  const fetched = site.settings.link_previews ? await fetchPreviews(site, renderer) : undefined;
  const generated = [...assets.files, ...(fetched?.pictures ?? []), ...generatedPages(site, renderer)];
  const copies = renderer.copies.all();
  const outputsWith = (files: SourceFile[]) =>
    [...generated, ...copies, ...site.pages, ...files].map(({ url }) => outputFileOf(url));

  const alwaysCopied = site.files.filter((file) => !file.onlyIfLinked);
  const output = openOutput(out, outputsWith(alwaysCopied));
  const job = {
    site,
    assets: assets.urls,
    previews: fetched?.previews,
    out,
    nextPage: new Int32Array(new SharedArrayBuffer(4)),
  };
  const reports = await writeAllPages(job, renderer, pool, onProgress);

  // Pagefind runs in a process of its own while the links are checked.
  const indexing = searchFiles(site, writtenPages(site, reports, out));
  const brokenLinks = checkLinks(site, new Map(reports.map((report) => [report.file, report])));
  const search = await indexing;

  const files = filesToCopy(site, reports);
  const extras = [...extraFiles(reports.flatMap((report) => report.extras ?? [])), ...search.files];
  generated.push(...extras);
  if (files.length > alwaysCopied.length || extras.length > 0) claimMore(output, outputsWith(files));
  const copyFailures = files.flatMap((file) => {
    const path = join(site.bounds.root, file.file);
    const error = readError(path);
    return error ? unreadable(file.file, error) : attemptWrite(file, (target) => output.copy(path, target));
  });
  const diagnostics: Diagnostic[] = [
    ...strayDrawings(renderer.code),
    ...copyFailures,
    ...(fetched?.diagnostics ?? []),
    ...generated.flatMap(({ url, content }) =>
      attemptWrite({ url, file: join(out, outputFileOf(url)) }, (target) => output.write(target, content)),
    ),
    ...reports.flatMap((report) => report.diagnostics),
    ...brokenLinks,
    ...search.diagnostics,
  ];
  const pages = reports.filter((report) => report.written).length;
  return { pages, files: files.length - copyFailures.length, diagnostics };
}

/** Loading the network's modules takes longer than a small build, and few sites need them. */
async function fetchPreviews(site: Site, renderer: PageRenderer): Promise<GatheredPreviews> {
  const { gatherPreviews } = await import("../link-previews/gather.ts");
  return gatherPreviews(site.pages, (page) => renderer.treeOf(page));
}

function openOutput(out: string, files: string[]): OutputFolder {
  try {
    mkdirSync(out, { recursive: true });
    const output = new OutputFolder(out);
    claimFiles(output, files);
    return output;
  } catch (error) {
    throw unwritable(out, error);
  }
}

function claimMore(output: OutputFolder, files: string[]): void {
  try {
    claimFiles(output, files);
  } catch (error) {
    throw unwritable(output.root, error);
  }
}

function unwritable(out: string, error: unknown): SetupError {
  const message = `The output folder \`${out}\` cannot be written: ${reasonOf(error)}.`;
  const hint = remedyFor(error, "Give another folder with `--out`.");
  return new SetupError({ id: "output-unwritable", message, hint });
}

/** What a plugin throws while it draws is a diagnostic. This is for one that takes its thread with it. */
function threadFailed(cause: unknown): never {
  const message = `The build is incomplete, because a thread that renders pages failed: ${reasonOf(cause)}`;
  const hint =
    "Check the site's plugins and directives: each thread loads them, and none may call `process.exit`.";
  throw new MarquetryError({ id: "plugin-failed", message, hint }, { cause });
}

/** Returns the reports in the order of the site's pages, whichever thread made them. */
async function writeAllPages(
  job: PageJob,
  renderer: PageRenderer,
  pool: WorkerPool,
  onProgress: BuildOptions["onProgress"],
): Promise<PageReport[]> {
  const total = job.site.pages.length;
  const fromWorkers = pool.run(job).catch(threadFailed);
  const own = writePages(job, renderer, (index) => onProgress?.({ done: index, total }));
  const reports = [...own, ...(await fromWorkers)];
  onProgress?.({ done: total, total });
  return reports.sort((left, right) => left.index - right.index);
}

/** Read back one at a time, so that a large site is never in memory whole. */
function* writtenPages(site: Site, reports: PageReport[], out: string): Generator<SearchPage> {
  for (const { index, written } of reports) {
    const page = site.pages[index];
    if (page && written) yield { ...page, html: readFileSync(join(out, outputFileOf(page.url)), "utf8") };
  }
}

function filesToCopy(site: Site, reports: PageReport[]): SourceFile[] {
  const linked = new Set<string | undefined>();
  for (const { links } of reports) for (const { target } of links) linked.add(target?.file);
  return site.files.filter(({ file, onlyIfLinked }) => !onlyIfLinked || linked.has(file));
}
