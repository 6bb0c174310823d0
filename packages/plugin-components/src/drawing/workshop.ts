import { relative, resolve, sep } from "node:path";
import { openSandbox, type Sandbox, type SandboxOptions } from "@marquetry/sandbox";
import type { SiteFolder } from "@marquetry/site-model";
import { stampOf } from "@marquetry/source-kit";
import type { FrameworkContext } from "./framework.ts";

/** One thread's sandbox, in which each of the site's modules is compiled and run once. */
export interface Workshop {
  /** A build starts it when a page first asks. */
  sandbox(): Sandbox;
  /**
   * Call it around all that a page does in the sandbox, so that `serve` follows the files of its components.
   * `onChange` is told first if one has changed, after which every module runs again.
   */
  forPage<Result>(folder: SiteFolder, work: () => Result, onChange?: () => void): Result;
  /** An absolute path as a path from the site's folder. */
  fileOf(path: string): string;
}

export async function openWorkshop(
  { folder, components, onDemand }: FrameworkContext,
  options: Pick<SandboxOptions, "packages" | "translate" | "onImport"> = {},
): Promise<Workshop> {
  const { root, boundary } = folder.bounds;
  const files = folder.fileSystem;
  const stamps = new Map<string, string>();
  const aliases = Object.entries(components.aliases ?? {}).map(([start, to]) => [start, resolve(root, to)]);
  const settings: SandboxOptions = {
    ...options,
    files,
    boundary,
    cwd: root,
    aliases: Object.fromEntries(aliases),
    onRead(path) {
      if (!stamps.has(path) && files.stat(path)?.kind !== "folder") stamps.set(path, stampOf(path, files));
    },
  };
  const sandbox = await onDemand(() => openSandbox(settings));
  return {
    sandbox,
    fileOf: (path) => relative(root, path).replaceAll(sep, "/"),
    forPage({ named }, work, onChange) {
      if ([...stamps].some(([path, stamp]) => stampOf(path, files) !== stamp)) {
        stamps.clear();
        sandbox().forget();
        onChange?.();
      }
      try {
        return work();
      } finally {
        for (const path of stamps.keys()) named.add(path);
      }
    },
  };
}
