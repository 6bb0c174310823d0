import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { promisify } from "node:util";
import { isInside } from "@marquetry/source-kit";

export type History = { dates: Map<string, string> } | { fault: { message: string; hint: string } };

const MOST_OUTPUT = 2 ** 30;
/** `serve` opens a site again for each new title, and the history changes only with its last commit. */
let last: { key: string; dates: Map<string, string> } | undefined;

/** When each of some files was last changed, by its absolute path, from one pass over the repository's history. */
export async function readHistory(repository: string, files: string[]): Promise<History> {
  if (!existsSync(join(repository, ".git")))
    return fault("the folder is in no Git repository", "Build from a clone, or turn `last_updated` off.");
  try {
    const state = await git(repository, ["rev-parse", "--is-shallow-repository", "HEAD"]);
    if (state.startsWith("true")) {
      const hint = "Run `git fetch --unshallow`. In GitHub Actions, give the checkout `fetch-depth: 0`.";
      return fault("this clone is shallow, and would give them all the same", hint);
    }
    const folder = relative(repository, commonFolder(files, repository)).replaceAll(sep, "/") || ".";
    const key = [repository, folder, state].join("\n");
    if (last?.key !== key) last = { key, dates: await datesBelow(repository, folder) };
    return last;
  } catch {
    return fault(
      "Git cannot read the history",
      "Install Git and commit the pages, or turn `last_updated` off.",
    );
  }
}

async function datesBelow(repository: string, folder: string): Promise<Map<string, string>> {
  const options = ["--format=%x01%aI", "--name-only", "--no-renames", "--no-show-signature", "-z"];
  const log = await git(repository, ["--literal-pathspecs", "log", ...options, "--", folder]);
  const dates = new Map<string, string>();
  for (const commit of log.split("\u0001")) {
    const [date = "", ...names] = commit.split("\0");
    for (const name of names) {
      const path = join(repository, name.replace(/^\n/, ""));
      if (!dates.has(path)) dates.set(path, date);
    }
  }
  return dates;
}

function commonFolder(files: string[], repository: string): string {
  let folder = dirname(files[0] ?? join(repository, "."));
  while (isInside(folder, repository) && !files.every((file) => isInside(file, folder)))
    folder = dirname(folder);
  return isInside(folder, repository) ? folder : repository;
}

async function git(cwd: string, args: string[]): Promise<string> {
  // A clone without all its objects must not fetch them.
  const env = { ...process.env, GIT_NO_LAZY_FETCH: "1" };
  return (await promisify(execFile)("git", args, { cwd, env, maxBuffer: MOST_OUTPUT })).stdout;
}

function fault(reason: string, hint: string): History {
  return { fault: { message: `Pages do not show when they were last updated, because ${reason}.`, hint } };
}
