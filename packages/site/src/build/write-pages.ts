import type { Diagnostic } from "@marquetry/core";
import { diagnose } from "@marquetry/core/internal";
import { isOutOfSpace, reasonOf, remedyFor } from "../folder/failure.ts";
import type { LinkPreviews } from "../link-previews/cards.ts";
import type { PageLinks } from "../links/resolve-links.ts";
import type { MarkdownCopies } from "../page/markdown-copies.ts";
import type { PageRenderer } from "../page/page-renderer.ts";
import type { AssetUrls, Extra } from "../page/theme-assets.ts";
import type { Site } from "../site/load-site.ts";
import { outputFileOf } from "../site/urls.ts";
import type { SourcePage } from "../sources/source.ts";
import { OutputFolder } from "./output-folder.ts";

/** What every thread is given. */
export interface PageJob {
  site: Site;
  assets: AssetUrls;
  previews: LinkPreviews | undefined;
  out: string;
  /** In shared memory: the index of the next page that no thread has taken. */
  nextPage: Int32Array;
}

export interface PageReport extends PageLinks {
  /** The page's place in `site.pages`. */
  index: number;
  file: string;
  written: boolean;
  /** Of the files that were written for it. */
  checksums: [file: string, checksum: string | undefined][];
  extras?: Extra[];
  diagnostics: Diagnostic[];
}

/** Takes pages one by one until none is left, so that no thread waits while another has work. */
export function writePages(
  job: PageJob,
  renderer: PageRenderer,
  onPage?: (index: number) => void,
): PageReport[] {
  const output = new OutputFolder(job.out);
  const reports: PageReport[] = [];
  for (;;) {
    const index = Atomics.add(job.nextPage, 0, 1);
    const page = job.site.pages[index];
    if (!page) return reports;
    const { html, source = "", anchors, links, extras, diagnostics } = renderer.render(page, job.previews);
    const failure = html === undefined ? [] : attemptWrite(page, (target) => output.write(target, html));
    const written = html !== undefined && failure.length === 0;
    diagnostics.push(...failure);
    const wasBegun = output.checksums.size > 0;
    if (wasBegun) diagnostics.push(...writeCopy(page, source, renderer.copies, output));
    const checksums = [...output.checksums];
    output.checksums.clear();
    reports.push({ index, file: page.file, written, checksums, anchors, links, extras, diagnostics });
    onPage?.(index);
  }
}

function writeCopy(
  page: SourcePage,
  source: string,
  copies: MarkdownCopies,
  output: OutputFolder,
): Diagnostic[] {
  const { file } = page;
  const url = copies.urlOf(page);
  if (url === undefined) return [];
  return attemptWrite({ file, url }, (target) => output.write(target, copies.published(source, file)));
}

/** One file that cannot be written is an error at its source, and the build goes on. */
export function attemptWrite(
  { file, url }: { file: string; url: string },
  write: (target: string) => void,
): Diagnostic[] {
  const target = outputFileOf(url);
  try {
    write(target);
    return [];
  } catch (error) {
    const hint = remedyFor(error, "Check the file's name and permissions, and the output folder.");
    if (isOutOfSpace(error)) {
      // The same for every file, so that it is reported once.
      const message = `The built site is incomplete, because a file cannot be written: ${reasonOf(error)}.`;
      return [diagnose({ id: "output-unwritable", severity: "error", message, hint }, ".")];
    }
    const message = `\`${target}\` cannot be written: ${reasonOf(error)}.`;
    return [diagnose({ id: "output-unwritable", severity: "error", message, hint }, file)];
  }
}
