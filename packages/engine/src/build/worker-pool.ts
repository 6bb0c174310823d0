import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { PageJob, PageReport } from "./write-pages.ts";

/** A thread costs about as much to start and warm up as this many pages cost to render. */
const PAGES_PER_THREAD = 150;
const MOST_THREADS = 8;

export function threadCountFor(pages: number): number {
  return Math.max(1, Math.min(availableParallelism(), MOST_THREADS, Math.floor(pages / PAGES_PER_THREAD)));
}

/** Threads that help the main one. They load their code while it is still getting the job ready. */
export class WorkerPool {
  private readonly script: string | URL | undefined;
  private readonly workers: Worker[] = [];
  private readonly results: Promise<PageReport[]>[] = [];

  /** Without a script, the pool stays empty. */
  constructor(script: string | URL | undefined) {
    this.script = script;
  }

  growTo(size: number): void {
    while (this.script && this.workers.length < size) {
      const worker = new Worker(this.script);
      const result = resultOf(worker);
      // A pool may be closed without being run. `run` still passes a failure on.
      result.catch(() => {});
      this.workers.push(worker);
      this.results.push(result);
    }
  }

  async run(job: PageJob): Promise<PageReport[]> {
    for (const worker of this.workers) worker.postMessage(job);
    return (await Promise.all(this.results)).flat();
  }

  close(): void {
    for (const worker of this.workers) void worker.terminate();
  }
}

function resultOf(worker: Worker): Promise<PageReport[]> {
  return new Promise((resolve, reject) => {
    worker.once("message", resolve);
    worker.once("error", reject);
    worker.once("exit", (code) => reject(new Error(`A worker thread stopped early, with code ${code}.`)));
  });
}
