import { join } from "node:path";
import { type Diagnostic, MarquetryError } from "@marquetry/core";
import type { RoutedModel, SiteFile, SiteFolder } from "@marquetry/site-model";
import { diskPathOf, outputFileOf, readError, reasonOf, unreadable } from "@marquetry/source-kit";
import { checkLinks } from "../links/check-links.ts";
import { attemptWrite } from "../output/attempt-write.ts";
import { claimFiles, recordWrittenFiles } from "../output/claim-files.ts";
import type { OutputFolder } from "../output/output-folder.ts";
import type { PageRenderer } from "../page/page-renderer.ts";
import { emitAll } from "../steps/emit.ts";
import { hostRedirects } from "./host-redirects.ts";
import type { BuildOptions, BuildResult } from "./options.ts";
import { type BuildPlan, plannedFiles } from "./plan.ts";
import type { WorkerPool } from "./worker-pool.ts";
import { type PageJob, type PageReport, writePages } from "./write-pages.ts";

type Written = Pick<BuildResult, "pages" | "files" | "diagnostics">;

/** Writes the whole site, over whatever is in its way. */
export async function writeSite(
  build: BuildPlan,
  output: OutputFolder,
  pool: WorkerPool,
  onProgress: BuildOptions["onProgress"],
): Promise<Written> {
  const { plan, renderer, fetched } = build;
  const { site, folder } = renderer;
  const out = output.root;
  const early = plannedFiles(
    build,
    site.files.filter((file) => !file.onlyIfLinked),
  );
  claimFiles(output, early);
  const job = { plan, fetched: fetched.values, out, nextPage: new Int32Array(new SharedArrayBuffer(4)) };
  const reports = await writeAllPages(job, renderer, pool, onProgress);
  for (const [file, checksum] of reports.flatMap((report) => report.checksums))
    output.checksums.set(file, checksum);

  const written = reports.filter((report) => report.written);
  // A plugin may be waiting for a process of its own while the links are checked.
  const emitting = emitAll(renderer, reports);
  const brokenLinks = checkLinks(site, new Map(reports.map((report) => [report.file, report])));
  const emitted = await emitting;

  const files = filesToCopy(site, reports);
  const redirects = hostRedirects(site, files, folder);
  const needed = new Map(reports.flatMap((report) => report.files).map((file) => [file.url, file]));
  const late = [...needed.values(), ...emitted.files, ...(redirects ? [redirects] : [])];
  const all = plannedFiles(build, [...files, ...late]);
  if (all.length > early.length) claimFiles(output, all);
  const copyFailures = files.flatMap((file) =>
    file.url === redirects?.url ? [] : copy(file, folder, output),
  );
  const diagnostics: Diagnostic[] = [
    ...copyFailures,
    ...fetched.diagnostics,
    ...[...build.generated, ...late].flatMap(({ url, content }) =>
      attemptWrite({ url, file: join(out, outputFileOf(url)) }, (target) => output.write(target, content)),
    ),
    ...reports.flatMap((report) => report.diagnostics),
    ...brokenLinks,
    ...emitted.diagnostics,
  ];
  recordWrittenFiles(output, all);
  return { pages: written.length, files: files.length - copyFailures.length, diagnostics };
}

function copy(file: SiteFile, folder: SiteFolder, output: OutputFolder): Diagnostic[] {
  const path = diskPathOf(folder, file.file);
  if (path === undefined)
    return attemptWrite(file, (target) => output.write(target, folder.readListed(file.file)));
  // The system copies a large file without reading it into memory.
  const error = readError(path);
  return error ? [unreadable(file.file, error)] : attemptWrite(file, (target) => output.copy(path, target));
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
  const total = job.plan.site.pages.length;
  const fromWorkers = pool.run(job).catch(threadFailed);
  const own = writePages(job, renderer, (index) => onProgress?.({ done: index, total }));
  const reports = (await Promise.all([own, fromWorkers])).flat();
  onProgress?.({ done: total, total });
  return reports.sort((left, right) => left.index - right.index);
}

function filesToCopy(site: RoutedModel, reports: PageReport[]): SiteFile[] {
  const linked = new Set<string | undefined>();
  for (const { links } of reports) for (const { target } of links) linked.add(target?.file);
  return site.files.filter(({ file, onlyIfLinked }) => !onlyIfLinked || linked.has(file));
}
