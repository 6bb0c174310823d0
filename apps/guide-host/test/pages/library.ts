import { afterAll, beforeAll } from "bun:test";
import { type GuideHost, startGuideHost } from "../../../../test-support/guide-host.ts";
import { TIME_LIMIT_MS } from "../../../../test-support/time-limit.ts";
import { Store } from "../../src/store/store.ts";

type Standing = "draft" | "pending_review" | "published" | "unlisted";

export function guide(fields: Record<string, string> = {}, body = "[step: Start]\nSome text.") {
  const all = { title: "A guide", summary: "What it does.", tags: "misc", difficulty: "beginner", ...fields };
  const lines = Object.entries(all).map(([key, value]) => `${key}: ${value}`);
  return ["---", ...lines, "---", body, ""].join("\n");
}

/** A real host for the tests around this call, filled through its API. */
export function useLibrary() {
  let host: GuideHost;
  let key: string;

  beforeAll(async () => {
    host = await startGuideHost();
    key = await host.createKey();
  }, TIME_LIMIT_MS);
  afterAll(() => host?.stop(), TIME_LIMIT_MS);

  async function call(method: string, path: string, body?: object) {
    const headers = { Authorization: `Bearer ${key}`, "Content-Type": "application/json" };
    const init = { method, headers, body: JSON.stringify(body) };
    const response = await fetch(`${host.origin}/api/projects/${path}`, init);
    if (!response.ok) throw new Error(await response.text());
    return (await response.json()).data;
  }

  async function add(markup: string, standing: Standing = "published") {
    const { id, slug } = (await call("POST", "import", { markup, submit: standing !== "draft" })).project;
    // As the operator's command does it, without a process for each guide.
    function approve(status: "published" | "unlisted") {
      using store = new Store(host.data);
      store.projects.approve(id, status);
    }
    if (standing === "published" || standing === "unlisted") approve(standing);
    return {
      url: `${host.origin}/guides/${slug}`,
      approve,
      update: (next: string) => call("PUT", `${id}/import`, { markup: next }),
      archive: () => call("DELETE", id),
    };
  }

  return { add, url: (path: string) => host.origin + path };
}
