import { expect } from "bun:test";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { listenForReloads, makeFolder } from "../../../test-support/index.ts";
import { serveSite } from "../src/index.ts";

const PATIENCE_MS = 20_000;

export const SITE = {
  "marquetry.toml": 'title = "Workshop"\n',
  "pages/index.md": "# Home\n",
  "pages/a.md": "v0\n",
};

/** Serves these files, from the folder `at` among them. For `await using`. */
export async function served(files, at = ".") {
  const dir = join(makeFolder(files), at);
  const reported = [];
  const server = await serveSite({ dir, port: 0, onDiagnostics: (found) => reported.push(...found) });
  const get = (path, init = {}) => fetch(new URL(path, server.url), init);
  const text = async (path) => (await get(path)).text();
  const reloads = await listenForReloads(server.url);

  async function eventually(path, isWanted) {
    const deadline = Date.now() + PATIENCE_MS;
    let body = await text(path);
    while (!isWanted(body) && Date.now() < deadline) body = await Bun.sleep(10).then(() => text(path));
    // The page may have overtaken the call to reload it.
    await reloads.caughtUp();
    return body;
  }

  return {
    ...server,
    dir,
    reported,
    get,
    text,
    reloads,
    path: (file) => join(dir, file),
    write(file, content) {
      mkdirSync(dirname(join(dir, file)), { recursive: true });
      writeFileSync(join(dir, file), content);
    },
    shows: async (path, part) =>
      expect(await eventually(path, (body) => body.includes(part))).toContain(part),
    loses: async (path, part) =>
      expect(await eventually(path, (body) => !body.includes(part))).not.toContain(part),
    [Symbol.asyncDispose]: server.close,
  };
}
