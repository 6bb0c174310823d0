import { type CliResult, runCli } from "../../../../test-support/index.ts";

export const HEAD =
  "---\ntitle: Free some space\nsummary: Find big folders.\ntags: linux\ndifficulty: beginner\n---\n";
export const GUIDE = `${HEAD}[step: Measure]\nRun it.\n`;
export const ID = "0b9d6c1e-52a7-4c0f-9e34-7d1f8a2b6c45";
export const UNKNOWN_KEY = `pp_${"5a".repeat(32)}`;

/** The settings for one server. They replace the developer's own, so that no test reaches the real service. */
export function settingsFor(origin: string, key: string): Record<string, string> {
  return { PROJECTPUBLIC_ORIGIN: origin, PROJECTPUBLIC_API_KEY: key };
}

/** Runs command lines in a folder, against one server. */
export function cliFor(cwd: string, origin: string, key: string): (...args: string[]) => Promise<CliResult> {
  return (...args) => runCli(args, { cwd, env: settingsFor(origin, key) });
}

/** A server on loopback that counts its requests, for faults that the real host does not have. */
export function mockService(reply: () => Response | Promise<Response>) {
  const requests: string[] = [];
  const server = Bun.serve({
    hostname: "127.0.0.1",
    port: 0,
    fetch(request) {
      requests.push(request.method);
      return reply();
    },
  });
  return { origin: server.url.origin, requests, [Symbol.dispose]: () => void server.stop(true) };
}
