import { parentPort } from "node:worker_threads";
import { folderWithin } from "@marquetry/source-kit";
import { loadAtFirstUse } from "../page/on-demand.ts";
import { PageRenderer } from "../page/page-renderer.ts";
import type { PluginHost } from "../plugins/host.ts";
import { SiteRegistry } from "../plugins/site-registry.ts";
import { type PageJob, writePages } from "./write-pages.ts";

/** What a worker's script calls, with the same host as the build that starts it. */
export function runPageThread(host: PluginHost): void {
  parentPort?.once("message", async (job: PageJob) => {
    const { site } = job.plan;
    const folder = folderWithin(site.bounds);
    const registry = new SiteRegistry(await host.completed(await host.configured(folder), site, folder));
    const renderer = new PageRenderer(job.plan, registry, folder);
    await renderer.hooks.start(loadAtFirstUse);
    parentPort?.postMessage(await writePages(job, renderer));
  });
}
