import {
  chmodSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { RoutedModel } from "@marquetry/site-model";
import { SetupError } from "@marquetry/site-model";
import { isInside, realPathOf, scratchPath } from "@marquetry/source-kit";

/** The new site while it is written: a hidden folder beside the target, which takes its place when it is whole. */
export class TargetFolder {
  readonly path: string;
  private readonly target: string;

  /** `target` is real and absolute. */
  constructor(target: string) {
    this.target = target;
    this.path = scratchPath(dirname(target), `.${basename(target)}`);
    mkdirSync(this.path, { recursive: true });
  }

  has(file: string): boolean {
    return existsSync(join(this.path, file));
  }

  write(file: string, content: string | Uint8Array): void {
    writeFileSync(this.placeFor(file), content);
  }

  copy(source: string, file: string): void {
    const path = this.placeFor(file);
    copyFileSync(source, path);
    // The source may be read-only, but the copy is for editing.
    chmodSync(path, statSync(path).mode | 0o200);
  }

  /** With the folders that it leaves empty. */
  remove(file: string): void {
    rmSync(join(this.path, file), { force: true });
    let folder = dirname(join(this.path, file));
    for (; readdirSync(folder).length === 0; folder = dirname(folder)) rmdirSync(folder);
  }

  finish(): void {
    if (this.target === realPathOf(resolve("."))) {
      // Replacing the working folder would leave the shell in one that is gone.
      for (const name of readdirSync(this.path)) renameSync(join(this.path, name), join(this.target, name));
      return;
    }
    if (existsSync(this.target)) rmdirSync(this.target);
    renameSync(this.path, this.target);
  }

  discard(): void {
    rmSync(this.path, { recursive: true, force: true });
  }

  private placeFor(file: string): string {
    const path = join(this.path, file);
    if (!isInside(path, this.path))
      throw refusal(`\`${file}\` would be outside the new site.`, "Correct its address in the source.");
    mkdirSync(dirname(path), { recursive: true });
    return path;
  }
}

/** The real path of the folder to write. By default it is beside the source, or the folder `named` for it. */
export function checkedTarget(
  target: string | undefined,
  { bounds, links }: RoutedModel,
  named?: string,
  tool = "marquetry",
): string {
  const root = named === undefined ? bounds.root : realPathOf(resolve(named));
  // A configuration may have its pages beside it, or above it.
  const pages = links.root ? realPathOf(resolve(bounds.root, links.root)) : root;
  const beside = `${isInside(root, pages) ? pages : root}-${tool}`;
  const path = realPathOf(resolve(target ?? beside));
  const name = target ?? beside;
  if (isInside(path, root) || isInside(path, pages)) {
    throw refusal(
      `\`${name}\` is inside the source, which is never changed.`,
      `Give a folder outside it, such as \`${beside}\`.`,
    );
  }
  if (!existsSync(path)) return path;
  if (!statSync(path).isDirectory()) throw refusal(`\`${name}\` is a file, not a folder.`);
  if (readdirSync(path).length > 0)
    throw refusal(`The folder \`${name}\` is not empty, so nothing was written.`);
  return path;
}

function refusal(message: string, hint = "Give a new or empty folder after the source."): SetupError {
  return new SetupError({ id: "migrate-target", message, hint });
}
