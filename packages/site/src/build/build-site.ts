import { join, resolve } from "node:path";
import { DEFAULT_OUTPUT } from "../folder/list-files.ts";
import { realPathOf } from "../folder/paths.ts";
import { SiteFolder } from "../folder/site-folder.ts";
import { SetupError } from "../setup-error.ts";
import { loadSite } from "../site/load-site.ts";
import { checkOutputFolder } from "./check-output.ts";
import type { BuildOptions, BuildResult } from "./options.ts";
import { orderDiagnostics } from "./order-diagnostics.ts";
import { OutputFolder } from "./output-folder.ts";
import { Ownership } from "./ownership.ts";
import { planSite, possibleOutputsOf } from "./plan.ts";
import { writeAfterRehearsal } from "./rehearsal.ts";
import { threadCountFor, WorkerPool } from "./worker-pool.ts";
import { writeSite } from "./write-site.ts";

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
    const output = new OutputFolder(out);
    const ownership = new Ownership(output);
    const plan = await planSite(site, ownership);
    const write = (target: OutputFolder) => writeSite(plan, target, pool, options.onProgress);
    const destination = { output, ownership, root: folder.bounds.root, force: options.force === true };
    const written = ownership.isClearFor(possibleOutputsOf(plan))
      ? await write(output)
      : await writeAfterRehearsal(destination, write);
    const all = orderDiagnostics([...diagnostics, ...written.diagnostics], options.dir);
    return { source: site.label, out, ...written, diagnostics: all };
  } finally {
    pool.close();
  }
}
