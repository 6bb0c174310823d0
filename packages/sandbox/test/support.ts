import { posix } from "node:path";
import { openSandbox, SandboxError } from "../src/index.ts";

/** A table of files as a file system. Paths start in `/repo/site`, and a text `-> path` is a link. */
function fileSystemOf(table) {
  const texts = new Map(
    Object.entries(table).map(([path, text]) => [posix.resolve("/repo/site", path), text]),
  );
  const realPath = (path) => /^-> (.*)/.exec(texts.get(path) ?? "")?.[1] ?? path;
  const below = (path) => [...texts.keys()].filter((file) => file.startsWith(`${path}/`));
  const kindOf = (path) => (texts.has(path) ? "file" : below(path).length > 0 ? "folder" : undefined);
  return {
    realPath,
    read: (path) => Buffer.from(texts.get(realPath(path))),
    stat: (path) => kindOf(path) && { kind: kindOf(path), size: texts.get(path)?.length ?? 0, stamp: "" },
    list: (path) =>
      [...new Set(below(path).map((file) => file.slice(path.length + 1).split("/")[0]))].map((name) => ({
        name,
        kind: kindOf(`${path}/${name}`),
      })),
  };
}

export function sandboxOf(table, options = {}) {
  return openSandbox({ files: fileSystemOf(table), boundary: "/repo", cwd: "/repo/site", ...options });
}

/** Evaluates the first of some files, or one program. */
export async function run(program, options) {
  const table = typeof program === "string" ? { "config.ts": program } : program;
  return (await sandboxOf(table, options)).evaluate(Object.keys(table)[0]).value;
}

export async function failureOf(program) {
  const error = await run(program).catch((thrown) => thrown);
  if (!(error instanceof SandboxError)) throw new Error(`It did not fail in the sandbox: ${error}`);
  return `${posix.relative("/repo/site", error.file)}:${error.line}: ${error.message}`;
}
