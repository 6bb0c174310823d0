import { messageOf } from "@marquetry/core/kit";

const REASONS = new Map([
  ["EACCES", "permission is denied"],
  ["EPERM", "permission is denied"],
  ["ENOENT", "it does not exist"],
  ["ENOSPC", "the disk is full"],
  ["EDQUOT", "the disk quota is used up"],
  ["EFBIG", "it is larger than the system allows"],
  ["EROFS", "the disk is read-only"],
  ["ENAMETOOLONG", "its name is too long"],
  ["EISDIR", "it is a folder"],
  ["ENOTDIR", "a file is in the way"],
  ["EEXIST", "a file is in the way"],
  ["ELOOP", "it is a symbolic link that cannot be followed"],
]);

/** The code of a file system's error, such as `ENOENT`. */
export const errorCodeOf = (error: unknown): string => String((error as { code?: unknown }).code);

/** Why an operation on a file failed, as a clause to follow a colon. */
export function reasonOf(error: unknown): string {
  return REASONS.get(errorCodeOf(error)) ?? messageOf(error);
}

/** Whether a write failed for a full disk, a quota or a limit on a file's size. */
export const isOutOfSpace = (error: unknown): boolean =>
  ["ENOSPC", "EDQUOT", "EFBIG"].includes(errorCodeOf(error));

/** The hint for a write that failed: `otherwise`, unless there was no room. */
export function remedyFor(error: unknown, otherwise: string): string {
  return isOutOfSpace(error) ? "Make room on the disk, then run the command again." : otherwise;
}
