import type { Diagnostic } from "@marquetry/core";
import type { OutputFile } from "@marquetry/site-model";
import type { PageLinks } from "../links/resolve-links.ts";
import { attemptWrite } from "../output/attempt-write.ts";
import { OutputFolder } from "../output/output-folder.ts";
import { whenLoaded } from "../page/on-demand.ts";
import type { HookValues } from "../page/page-hooks.ts";
import type { PageRenderer, RenderPlan } from "../page/page-renderer.ts";

/** What every thread is given. */
export interface PageJob {
  plan: RenderPlan;
  fetched: HookValues;
  out: string;
  /** In shared memory: the index of the next page that no thread has taken. */
  nextPage: Int32Array;
}

export interface PageReport extends PageLinks {
  /** The page's place in `site.pages`. */
  index: number;
  file: string;
  url: string;
  written: boolean;
  /** Of the files that were written for it. */
  checksums: [file: string, checksum: string | undefined][];
  /** What it loads, but for what an earlier page of its thread did. */
  files: OutputFile[];
  collected?: HookValues;
  diagnostics: Diagnostic[];
}

/** Takes pages one by one until none is left, so that no thread waits while another has work. */
export async function writePages(
  job: PageJob,
  renderer: PageRenderer,
  onPage?: (index: number) => void,
): Promise<PageReport[]> {
  const output = new OutputFolder(job.out);
  const reports: PageReport[] = [];
  const loaded = new Set<string>();
  for (;;) {
    const index = Atomics.add(job.nextPage, 0, 1);
    const page = job.plan.site.pages[index];
    if (!page) return reports;
    const { file, url } = page;
    const rendering = await whenLoaded(() => renderer.render(page, { fetched: job.fetched, whole: true }));
    const { html, companions = [], collected, anchors, links, diagnostics } = rendering;
    const write = (one: OutputFile): Diagnostic[] =>
      attemptWrite({ file, url: one.url }, (target) => output.write(target, one.content));

    const failure = html === undefined ? [] : write({ url, content: html });
    const written = html !== undefined && failure.length === 0;
    const besides = companions.flatMap(write);
    // What keeps a page from being written usually does the same to its companions.
    diagnostics.push(...(written ? besides : failure));
    const files = (rendering.files ?? []).filter((one) => !loaded.has(one.url) && loaded.add(one.url));
    const checksums = [...output.checksums];
    output.checksums.clear();
    reports.push({ index, file, url, written, checksums, anchors, links, files, collected, diagnostics });
    onPage?.(index);
  }
}
