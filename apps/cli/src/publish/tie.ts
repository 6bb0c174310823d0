import { createHash } from "node:crypto";
import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import type { Flags } from "../arguments/command.ts";
import type { Tie } from "./project-record.ts";

export const RELINK_FLAG = {
  relink: { description: "Take .projectpublic's project for this guide's, after a rename or a move" },
} as const satisfies Flags;

/** The tie that publishing this guide to this server makes. */
export function tieOf(path: string, origin: string, title: string | undefined): Tie {
  const folder = realpathSync(dirname(path));
  const top = repositoryOf(folder);
  return {
    origin,
    guide: basename(path),
    title,
    repository: top && basename(top),
    folder: top && (relative(top, folder).replaceAll(sep, "/") || "."),
    stamp: stampOf(folder),
  };
}

/** Each clone has its own stamp and name, which are no reason to change a committed file. */
export function isOutdated(saved: Tie, current: Tie): boolean {
  return (["origin", "guide", "title", "folder"] as const).some((key) => saved[key] !== current[key]);
}

/** The guide for a message, as in `"Alpha" (alpha.md)`. */
export function guideNamed({ title, guide }: Tie): string | undefined {
  return title && guide ? `"${title}" (${guide})` : guide;
}

export function repositoryOf(folder: string): string | undefined {
  if (existsSync(join(folder, ".git"))) return folder;
  return dirname(folder) === folder ? undefined : repositoryOf(dirname(folder));
}

/** A folder keeps its path when it is restored, and its inode when it is moved. A copy has neither. */
function stampOf(folder: string): string {
  const { ino } = statSync(folder, { bigint: true });
  const digest = (text: string): string => createHash("sha256").update(text).digest("hex").slice(0, 8);
  // Some file systems give every folder the inode 0.
  return `${digest(folder)}-${digest(String(ino || folder))}`;
}

export function isSameFolder(saved: Tie, current: Tie): boolean {
  const parts = current.stamp?.split("-") ?? [];
  return saved.stamp?.split("-").some((part) => parts.includes(part)) ?? false;
}
