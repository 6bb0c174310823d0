import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { run } from "./run.ts";
import { readWorkspaces, unmetSiblings } from "./workspaces.ts";

const CHECKOUT = join(import.meta.dir, "../..");
const AUTHOR = ["-c", "user.name=snapshot", "-c", "user.email=snapshot@localhost"];

/** Makes a folder into what a fresh clone would be, if everything in the checkout were committed. */
export async function snapshot(folder: string): Promise<void> {
  const listed = await run(["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"], CHECKOUT);
  for (const path of listed.split("\0")) {
    if (path && existsSync(join(CHECKOUT, path))) cpSync(join(CHECKOUT, path), join(folder, path));
  }
  const unmet = unmetSiblings(readWorkspaces(folder));
  if (unmet.length > 0) throw new Error(unmet.join("\n"));

  await run(["git", "init", "--initial-branch=main"], folder);
  await run(["git", "add", "--all"], folder);
  await run(["git", ...AUTHOR, "commit", "--no-gpg-sign", "--no-verify", "--message=Snapshot"], folder);
}
