import { afterAll, beforeAll } from "bun:test";
import { type GuideHost, startGuideHost } from "../../../../test-support/guide-host.ts";
import { TIME_LIMIT_MS } from "../../../../test-support/time-limit.ts";
import { Store } from "../../src/store/store.ts";
import { type Api, apiOf } from "../support/api.ts";

type Standing = "draft" | "pending_review" | "published" | "unlisted";

/** A real host for the tests around this call, filled through its API. */
export function useLibrary() {
  let host: GuideHost;
  let api: Api;

  beforeAll(async () => {
    host = await startGuideHost();
    api = apiOf(host, await host.createKey());
  }, TIME_LIMIT_MS);
  afterAll(() => host?.stop(), TIME_LIMIT_MS);

  async function add(markup: string, standing: Standing = "published") {
    const created = await api.create(markup, standing !== "draft");
    if (!created.project) throw new Error(created.body.error);
    const { id, slug } = created.project;
    // As the operator's command does it, without a process for each guide.
    function approve(status: "published" | "unlisted") {
      using store = new Store(host.data);
      store.projects.approve(id, status);
    }
    if (standing === "published" || standing === "unlisted") approve(standing);
    return {
      url: `${host.origin}/guides/${slug}`,
      approve,
      update: (next: string) => api.update(id, next),
      archive: () => api.delete(id),
    };
  }

  return { add, url: (path: string) => host.origin + path };
}
