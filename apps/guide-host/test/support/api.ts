import type { GuideHost } from "../../../../test-support/index.ts";

const FIELDS = {
  title: "Mirror a folder",
  summary: "Copy it nightly.",
  tags: "linux",
  difficulty: "beginner",
};

/** A guide whose body starts on line 7. A field that is `undefined` is left out. */
export function guide(fields: Record<string, string | undefined> = {}, body = "[step: Try it]\nRun it.") {
  const lines = Object.entries({ ...FIELDS, ...fields })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}: ${value}`);
  return ["---", ...lines, "---", body, ""].join("\n");
}

/** Plain requests with one key, so that these tests do not rest on the client library. */
export function apiOf({ origin }: Pick<GuideHost, "origin">, key: string) {
  async function send(method: string, path: string, init: RequestInit = {}) {
    const headers = { Authorization: `Bearer ${key}`, "Content-Type": "application/json" };
    const response = await fetch(`${origin}/api${path}`, { method, headers, ...init });
    const body = await response.json();
    return { status: response.status, headers: response.headers, body, project: body.data?.project };
  }
  return {
    send,
    create: (markup = guide(), submit?: boolean) =>
      send("POST", "/projects/import", { body: JSON.stringify({ markup, submit }) }),
    update: (id: string, markup = guide(), submit?: boolean) =>
      send("PUT", `/projects/${id}/import`, { body: JSON.stringify({ markup, submit }) }),
    delete: (id: string) => send("DELETE", `/projects/${id}`),
  };
}

export type Api = ReturnType<typeof apiOf>;
