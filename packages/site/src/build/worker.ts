import { parentPort } from "node:worker_threads";
import { PageRenderer } from "../page/page-renderer.ts";
import { siteMarquetry } from "../site/site-marquetry.ts";
import { type PageJob, writePages } from "./write-pages.ts";

parentPort?.once("message", async (job: PageJob) => {
  const renderer = new PageRenderer(job.site, job.assets, await siteMarquetry(job.site));
  parentPort?.postMessage(writePages(job, renderer));
});
