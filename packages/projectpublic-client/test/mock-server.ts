import { createServer } from "node:http";
import { createClient, ProjectPublicError } from "../src/index.ts";

export const KEY = `pp_${"0123456789abcdef".repeat(4)}`;
export const ID = "3f2b8c1e-5d47-4a90-b6e3-1c9d7f0a2e54";
export const PROJECT = { id: ID, title: "Mirror a folder", slug: "mirror-a-folder-a1b2c3", status: "draft" };
export const GUIDE = { markup: "The mock reads no markup." };

export const text =
  (status, body, headers = {}) =>
  (response) =>
    response.writeHead(status, headers).end(body);
export const json = (status, body, headers = {}) => text(status, JSON.stringify(body), headers);
export const saved = (status = 200) => json(status, { data: { project: PROJECT, submitted: false } });
export const deleted = json(200, { data: { id: ID } });
/** Asks for no pause unless told otherwise, so that retries take no time. */
export const refusal = (status, code, headers = { "Retry-After": "0" }) =>
  json(status, { error: `Refused with ${code}`, code }, headers);
export const hangUp = (response) => response.socket.destroy();

/** A server on loopback that gives the answers in turn, and then repeats the last. */
export async function mockServer(...answers) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const body = Buffer.concat(await Array.fromAsync(request)).toString();
    const answer = answers[requests.length] ?? answers.at(-1);
    requests.push({ method: request.method, path: request.url, headers: request.headers, body });
    answer(response);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    origin,
    requests,
    client: createClient({ key: KEY, origin }),
    async [Symbol.asyncDispose]() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}

/** The error that `action` must end in. */
export async function failureOf(action) {
  try {
    await action();
  } catch (error) {
    if (error instanceof ProjectPublicError) return error;
    throw error;
  }
  throw new Error("Expected a ProjectPublicError, but the call succeeded.");
}
