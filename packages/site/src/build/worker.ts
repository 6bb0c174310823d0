import { parentPort } from "node:worker_threads";
import { PageRenderer } from "../page/page-renderer.ts";
import { type PageJob, writePages } from "./write-pages.ts";

parentPort?.once("message", async (job: PageJob) => {
  parentPort?.postMessage(writePages(job, await PageRenderer.open(job.site, job.assets)));
});
