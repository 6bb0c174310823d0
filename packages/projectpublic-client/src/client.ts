import * as v from "valibot";
import { ProjectPublicError } from "./error.ts";
import { type ApiRequest, exchange } from "./exchange.ts";
import { DeletedReply, ProjectId, type SavedProject, SavedReply } from "./project.ts";
import { dataOf } from "./reply.ts";
import { type Action, pauseBeforeRetry } from "./retry.ts";
import { type Connection, checkedKey, checkedOrigin, checkedTimeout, DEFAULT_ORIGIN } from "./settings.ts";

export interface ClientOptions {
  /** `pp_` and 64 hex digits. */
  key: string;
  /** Any https origin, or an http one on loopback. */
  origin?: string;
  /** For each try, up to the last byte of the reply. 30 seconds unless given. */
  timeoutMs?: number;
  /** Stands in for the global `fetch`, and must honour `signal` and `redirect`. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

export interface GuideUpload {
  /** The whole guide, in ProjectPublic's markup. */
  markup: string;
  /** Asks for a draft to be reviewed. */
  submit?: boolean;
}

/** Each call rejects with a `ProjectPublicError`. */
export interface Client {
  create(guide: GuideUpload): Promise<SavedProject>;
  /** Replaces the whole guide, and so any edits made on the web. */
  update(id: string, guide: GuideUpload): Promise<SavedProject>;
  /** Archives the project, which the API cannot undo. */
  delete(id: string): Promise<{ id: string }>;
}

const DEFAULT_TIMEOUT_MS = 30_000;

const IF_UNKNOWN: Record<Action, string> = {
  create: "The project may have been created: look for it before trying again, or you may get a duplicate.",
  update: "The project may have been updated. It is safe to try again.",
  delete: "The project may have been archived. It is safe to try again.",
};

/** Throws a `ProjectPublicError` for a key or an origin that cannot be used. */
export function createClient(options: ClientOptions): Client {
  const key = checkedKey(options.key);
  const connection: Connection = {
    key,
    origin: checkedOrigin(options.origin ?? DEFAULT_ORIGIN, key),
    timeoutMs: checkedTimeout(options.timeoutMs ?? DEFAULT_TIMEOUT_MS),
    fetch: options.fetch ?? ((url, init) => fetch(url, init)),
  };
  return {
    async create({ markup, submit = false }) {
      const path = "/api/projects/import";
      return call(connection, "create", { method: "POST", path, body: { markup, submit } }, SavedReply);
    },
    async update(id, { markup, submit = false }) {
      const path = `${projectPath(id)}/import`;
      return call(connection, "update", { method: "PUT", path, body: { markup, submit } }, SavedReply);
    },
    async delete(id) {
      try {
        return await call(connection, "delete", { method: "DELETE", path: projectPath(id) }, DeletedReply);
      } catch (error) {
        // "Already archived" after a try whose outcome we never learnt: that try worked.
        if (error instanceof ProjectPublicError && error.code === "INVALID_STATUS" && error.outcomeUnknown)
          return { id };
        throw error;
      }
    },
  };
}

function projectPath(id: string): string {
  if (v.is(ProjectId, id)) return `/api/projects/${id}`;
  throw new ProjectPublicError("The project id is malformed. Use the UUID that creating the project gave.", {
    code: "INVALID_ID",
  });
}

async function call<T>(
  connection: Connection,
  action: Action,
  request: ApiRequest,
  schema: v.GenericSchema<unknown, { data: T }>,
): Promise<T> {
  let outcomeUnknown = false;
  for (let tries = 1; ; tries++) {
    try {
      return dataOf(await exchange(connection, request), schema, connection);
    } catch (error) {
      if (!(error instanceof ProjectPublicError)) throw error;
      // A clear refusal now does not tell us what became of an earlier try.
      outcomeUnknown ||= error.outcomeUnknown;
      const pause = pauseBeforeRetry(action, error, tries);
      if (pause === undefined) throw outcomeUnknown ? withUnknownOutcome(error, action) : error;
      await new Promise((resolve) => setTimeout(resolve, pause));
    }
  }
}

function withUnknownOutcome(error: ProjectPublicError, action: Action): ProjectPublicError {
  const sentence = /[.!?…]$/.test(error.message) ? error.message : `${error.message}.`;
  return new ProjectPublicError(`${sentence} ${IF_UNKNOWN[action]}`, { ...error, outcomeUnknown: true });
}
