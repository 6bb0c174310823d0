import { join, relative, sep } from "node:path";
import type { Problem } from "@marquetry/core";
import type { SiteFolder } from "@marquetry/site-model";
import { errorCodeOf } from "../file-systems/failure.ts";
import { repositoryOf } from "../file-systems/repository.ts";
import { treeOf } from "./mounted-commits.ts";
import { runGit } from "./run-git.ts";

/**
 * Lets a folder read its repository as it is at a Git ref, below `@<ref>/`, with no copy on the disk.
 * Returns the path at which the site's own folder is there, ending in a slash, or else what is wrong.
 */
export function mountRef({ bounds, fileSystem }: SiteFolder, ref: string): string | Problem {
  const repository = repositoryOf(bounds.root, fileSystem);
  if (repository === undefined)
    return unread(ref, "the site is in no Git repository", "Build from a clone, or name a `folder` instead.");
  try {
    const commit = commitNamed(repository, ref);
    if (commit === undefined) return unread(ref, "this clone does not have it", howToFetch(ref));
    const name = `@${ref.replace(/[\\:]|\.\./g, "-")}`;
    const inRepository = relative(repository, bounds.root).replaceAll(sep, "/");
    const site = `${name}/${inRepository && `${inRepository}/`}`;
    const mounted = { path: join(bounds.root, name), site, repository, commit };
    treeOf(mounted);
    // Of `@a` and `@a/b`, the longer must be found first.
    bounds.commits = [...(bounds.commits ?? []), mounted].sort((a, b) => a.path.length - b.path.length);
    return site;
  } catch (error) {
    if (errorCodeOf(error) === "ENOENT") return unread(ref, "Git is not installed", "Install Git.");
    const [said] = String((error as { stderr?: unknown }).stderr ?? error).split("\n");
    return unread(ref, `Git says "${said}"`, "Run `git status` in the site's folder to learn more.");
  }
}

/** A fresh clone has other branches only as its remote's. */
function commitNamed(repository: string, ref: string): string | undefined {
  if (/[\r\n]/.test(ref)) return undefined;
  const names = [ref, `origin/${ref}`].map((name) => `${name}^{commit}\n`).join("");
  return /^([\da-f]+) commit \d+$/m.exec(
    runGit(repository, ["cat-file", "--batch-check"], names).toString(),
  )?.[1];
}

function howToFetch(ref: string): string {
  const name = ref.replace(/^origin\//, "");
  return (
    `Fetch a tag with \`git fetch origin tag ${name}\`, or a branch with \`git fetch origin ${name}:${name}\`. ` +
    "In GitHub Actions, give the checkout `fetch-depth: 0`."
  );
}

function unread(ref: string, reason: string, hint: string): Problem {
  const message = `The Git ref \`${ref}\` cannot be read, because ${reason}. Its pages are not built.`;
  return { id: "ref-missing", severity: "error", message, hint };
}
