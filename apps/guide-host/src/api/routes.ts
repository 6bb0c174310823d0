import { Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { createMiddleware } from "hono/factory";
import { Refusal } from "../refusal.ts";
import type { Saved } from "../store/projects.ts";
import type { User } from "../store/records.ts";
import type { Store } from "../store/store.ts";
import { authenticate, unauthorized } from "./authenticate.ts";
import { readImport } from "./read-import.ts";

const MOST_BODY_BYTES = 1024 * 1024;

const limitBody = bodyLimit({
  maxSize: MOST_BODY_BYTES,
  onError() {
    throw new Refusal("PAYLOAD_TOO_LARGE", "The body is over 1 MiB. Shorten the guide, or split it.");
  },
});

/** ProjectPublic's API, to be mounted at `/api`. */
export function apiRoutes(store: Store): Hono {
  const { keys, projects } = store;
  const api = new Hono();
  const needsKey = createMiddleware<{ Variables: { user: User } }>((context, next) => {
    context.set("user", authenticate(context.req.raw, keys));
    return next();
  });

  api
    .post("/projects/import", needsKey, limitBody, async (context) => {
      const { content, submit } = await readImport(context.req.raw);
      const saved = await store.whenUnlocked(() => projects.create(context.var.user, content, submit));
      return context.json(replyTo(saved), 201);
    })
    .all(allowOnly("POST"));

  api
    .put("/projects/:id/import", needsKey, limitBody, async (context) => {
      // Asked first, so that nobody mends a guide only to learn that it cannot be saved.
      const { id } = projects.writable(context.var.user, context.req.param("id"));
      const { content, submit } = await readImport(context.req.raw);
      const saved = await store.whenUnlocked(() => projects.update(context.var.user, id, content, submit));
      return context.json(replyTo(saved));
    })
    .all(allowOnly("PUT"));

  api
    .delete("/projects/:id", needsKey, async (context) => {
      const { id } = await store.whenUnlocked(() =>
        projects.archive(context.var.user, context.req.param("id")),
      );
      return context.json({ data: { id } });
    })
    .all(allowOnly("DELETE"));

  api.post("/users/me/api-keys", () => {
    throw unauthorized("Keys are made by this host's operator, with `marquetry-guide-host key create`.");
  });

  api.all("*", () => {
    throw new Refusal("NOT_FOUND", "The API has no such route.");
  });
  return api;
}

function allowOnly(method: string): () => never {
  return () => {
    throw new Refusal("METHOD_NOT_ALLOWED", `This route takes only ${method}.`, { Allow: method });
  };
}

function replyTo({ project, submitted }: Saved) {
  const { id, title, slug, status, summary, tags, difficulty } = project;
  const times = { created_at: project.createdAt, updated_at: project.updatedAt };
  return { data: { project: { id, title, slug, status, summary, tags, difficulty, ...times }, submitted } };
}
