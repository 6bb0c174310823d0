import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Diagnostic, MarquetryError } from "@marquetry/core";
import { reasonOf } from "../folder/failure.ts";
import { readError } from "../folder/read-bytes.ts";
import { unreadable } from "../folder/site-folder.ts";
import { checkLinks } from "../links/check-links.ts";
import { hostRedirects } from "../page/host-redirects.ts";
import type { PageRenderer } from "../page/page-renderer.ts";
import { extraFiles } from "../page/theme-assets.ts";
import { strayDrawings } from "../plugins/stray-drawings.ts";
import type { SearchPage } from "../search/search-document.ts";
import { searchFiles } from "../search/search-files.ts";
import type { Site } from "../site/load-site.ts";
import { outputFileOf } from "../site/urls.ts";
import type { SourceFile } from "../sources/source.ts";
import { claimFiles, settleClaim } from "./claim-files.ts";
import type { BuildOptions, BuildResult } from "./options.ts";
import type { OutputFolder } from "./output-folder.ts";
import { outputsOf, type Plan } from "./plan.ts";
import type { WorkerPool } from "./worker-pool.ts";
import { attemptWrite, type PageJob, type PageReport, writePages } from "./write-pages.ts";

type Written = Pick<BuildResult, "pages" | "files" | "diagnostics">;

/** Writes the whole site, over whatever is in its way. */
export async function writeSite(
  plan: Plan,
  output: OutputFolder,
  pool: WorkerPool,
  onProgress: BuildOptions["onProgress"],
): Promise<Written> {
  const { site, assets, renderer, fetched } = plan;
  const out = output.root;
  const early = outputsOf(
    plan,
    site.files.filter((file) => !file.onlyIfLinked),
  );
  claimFiles(output, early);
  const job = {
    site,
    assets: assets.urls,
    previews: fetched?.previews,
    out,
    nextPage: new Int32Array(new SharedArrayBuffer(4)),
  };
  const reports = await writeAllPages(job, renderer, pool, onProgress);
  for (const [file, checksum] of reports.flatMap((report) => report.checksums))
    output.checksums.set(file, checksum);

  // Pagefind runs in a process of its own while the links are checked.
  const indexing = searchFiles(site, writtenPages(site, reports, out));
  const brokenLinks = checkLinks(site, new Map(reports.map((report) => [report.file, report])));
  const search = await indexing;

  const files = filesToCopy(site, reports);
  const redirects = hostRedirects(site, files);
  const extras = [
    ...extraFiles(reports.flatMap((report) => report.extras ?? [])),
    ...search.files,
    ...(redirects ? [redirects] : []),
  ];
  const generated = [...plan.generated, ...extras];
  const all = outputsOf(plan, [...files, ...extras]);
  if (all.length > early.length) claimFiles(output, all);
  const copyFailures = files.flatMap((file) => {
    if (file.url === redirects?.url) return [];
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
  settleClaim(output, all);
  const pages = reports.filter((report) => report.written).length;
  return { pages, files: files.length - copyFailures.length, diagnostics };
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
