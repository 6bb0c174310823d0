import { execFileSync } from "node:child_process";

const MOST_OUTPUT = 2 ** 31 - 1;

/** What a Git command prints. Throws if Git is missing, or the command fails. */
export function runGit(repository: string, args: string[], input = ""): Buffer {
  // A clone without all its objects must not fetch them.
  const env = { ...process.env, GIT_NO_LAZY_FETCH: "1" };
  return execFileSync("git", args, { cwd: repository, env, input, maxBuffer: MOST_OUTPUT, stdio: "pipe" });
}

/** The content of each object that the repository has, by its id, from one process. */
export function readObjects(repository: string, ids: string[]): Map<string, Uint8Array> {
  const output = runGit(repository, ["cat-file", "--batch"], `${ids.join("\n")}\n`);
  const objects = new Map<string, Uint8Array>();
  let start = 0;
  for (const id of ids) {
    const headerEnd = output.indexOf("\n", start);
    const size = output.toString("latin1", start, headerEnd).split(" ")[2];
    start = headerEnd + 1;
    if (size === undefined) continue;
    objects.set(id, output.subarray(start, start + Number(size)));
    start += Number(size) + 1;
  }
  return objects;
}
