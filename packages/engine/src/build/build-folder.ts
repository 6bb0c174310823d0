import { join, resolve } from "node:path";
import { SetupError } from "@marquetry/site-model";
import { DEFAULT_OUTPUT, realPathOf } from "@marquetry/source-kit";
import { type LoadOptions, loadModel } from "../model/load-model.ts";
import { openSiteFolder, type SitePlace } from "../model/open-site-folder.ts";
import { orderDiagnostics } from "../order-diagnostics.ts";
import { checkOutputFolder } from "../output/check-output.ts";
import { OutputFolder } from "../output/output-folder.ts";
import { Ownership } from "../output/ownership.ts";
import { writeAfterRehearsal } from "../output/rehearsal.ts";
import type { PluginHost } from "../plugins/host.ts";
import type { BuildOptions, BuildResult } from "./options.ts";
import { planBuild, possibleOutputsOf } from "./plan.ts";
import { threadCountFor, WorkerPool } from "./worker-pool.ts";
import { writeSite } from "./write-site.ts";

export interface EngineBuildOptions
  extends Omit<BuildOptions, "search" | "workerScript">,
    LoadOptions,
    SitePlace {
  /** A script that calls `runPageThread` with the same host. Without one, this thread renders every page. */
  workerScript?: string | URL;
}

/** Builds a folder into a static site. Faults in pages are diagnostics; faults in the set-up are thrown. */
export async function buildFolder(host: PluginHost, options: EngineBuildOptions): Promise<BuildResult> {
  // Only the disk is the same for every thread.
  const pool = new WorkerPool(options.fileSystem ? undefined : options.workerScript);
  try {
    return await build(host, options, pool);
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    throw new SetupError(error, orderDiagnostics(error.diagnostics, options.dir));
  } finally {
    pool.close();
  }
}

async function build(host: PluginHost, options: EngineBuildOptions, pool: WorkerPool): Promise<BuildResult> {
  const named = options.named ?? options.dir;
  const out = realPathOf(resolve(options.out ?? join(named, DEFAULT_OUTPUT)));
  const startWorkers = (pages: number) => pool.growTo((options.workers ?? threadCountFor(pages)) - 1);
  const folder = openSiteFolder(options, { fileSystem: options.fileSystem, out, onPagesFound: startWorkers });
  const given = realPathOf(resolve(named), folder.fileSystem);
  checkOutputFolder(out, given, folder.bounds.root);
  const loaded = await loadModel(folder, host, options);
  startWorkers(loaded.site.pages.length);

  const output = new OutputFolder(out);
  const ownership = new Ownership(output);
  const plan = await planBuild(loaded, ownership);
  const write = (target: OutputFolder) => writeSite(plan, target, pool, options.onProgress);
  const destination = { output, ownership, root: given, force: options.force === true };
  const written = ownership.isClearFor(possibleOutputsOf(plan))
    ? await write(output)
    : await writeAfterRehearsal(destination, write);
  const diagnostics = orderDiagnostics([...loaded.diagnostics, ...written.diagnostics], options.dir);
  return {
    source: loaded.site.label,
    ...(options.named !== undefined && { foundIn: options.dir }),
    out,
    ...written,
    diagnostics,
  };
}
