import { lchownSync, lstatSync, readFileSync, renameSync, unlinkSync } from "node:fs";
import { mustStayInPlace, overwrite } from "@marquetry/file-kit";

/** `staged` is to take the place of `from` under the name `to`, if `from` still has its `stamp`. */
export interface Move {
  from: string;
  to: string;
  stamp: string;
  staged: string;
}

/** False if a file changed meanwhile. Can be repeated from any point. */
export function place(move: Move): boolean {
  const { from, to, staged, stamp } = move;
  const isPlaced = !stampOf(staged);
  if (isPlaced) return true;
  if (from !== to && stampOf(to)) return !stampOf(from) && isOverwritten(to, move);
  const isUntouched = (stampOf(from) ?? "") === stamp;
  if (!mustStayInPlace(from, staged)) {
    if (isUntouched) renameSync(staged, to);
    return isUntouched;
  }
  if (!isUntouched && !isOverwritten(from, move)) return false;
  overwrite(from, readFileSync(staged));
  if (from !== to) renameSync(from, to);
  unlinkSync(staged);
  return true;
}

/** By a run that was killed, perhaps before it cut off the old end, or through another name of the file. */
function isOverwritten(path: string, { staged, stamp }: Move): boolean {
  const [inode, oldSize] = stamp.split(":");
  if (!stampOf(path)?.startsWith(`${inode}:`) || !lstatSync(staged).isFile()) return false;
  const [now, wanted] = [readFileSync(path), readFileSync(staged)];
  const hasKnownSize = now.length === wanted.length || now.length === Number(oldSize);
  return hasKnownSize && now.subarray(0, wanted.length).equals(wanted);
}

export function removeOld({ from, to, stamp }: Move): boolean {
  const now = stampOf(from);
  if (!now) return true;
  if (now !== stamp || !stampOf(to)) return false;
  unlinkSync(from);
  return true;
}

export function keepLinkOwner(link: string, predecessor: string): void {
  const { uid, gid } = lstatSync(predecessor);
  try {
    lchownSync(link, uid, gid);
  } catch {
    // Few users may give a link away, and who may use it does not depend on its owner.
  }
}

/** Changes with an edit, and does not survive a copy. So a journal that came from elsewhere moves nothing. */
export function stampOf(path: string): string | undefined {
  const stats = lstatSync(path, { bigint: true, throwIfNoEntry: false });
  return stats && `${stats.ino}:${stats.size}:${stats.mtimeNs}`;
}
