import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { MarquetryError } from "@marquetry/core";
import type { OnDemandBuild } from "@marquetry/engine";

/** A site's output. A path is that of a file from its top, as in `guide/index.html`. */
export interface BuiltSite {
  has(path: string): Promise<boolean>;
  /** The text of a file that it has. */
  read(path: string): Promise<string>;
}

export interface BuiltFolder extends BuiltSite {
  /** Every path, sorted. */
  files: string[];
}

export const isHtml = (path: string): boolean => /\.html?$/i.test(path);

/** Opens any tool's output folder. Throws if it holds no pages. */
export function openBuiltFolder(dir: string): BuiltFolder {
  const hint =
    "Build the site with its own tool, and give the folder that it writes, such as `site` or `build`.";
  if (!statSync(dir, { throwIfNoEntry: false })?.isDirectory())
    throw new MarquetryError({ id: "file-missing", message: `There is no folder ${dir}.`, hint });
  const found = new Bun.Glob("**").scanSync({ cwd: dir, followSymlinks: true });
  const files = [...found].map((path) => path.replaceAll("\\", "/")).sort();
  if (!files.some(isHtml))
    throw new MarquetryError({ id: "site-empty", message: `There are no built pages in ${dir}.`, hint });
  const known = new Set(files);
  return {
    files,
    has: async (path) => known.has(path),
    read: async (path) => readFileSync(join(dir, path), "utf8"),
  };
}

/** What a build would write, without writing it. */
export function builtOnDemand(site: OnDemandBuild): BuiltSite {
  return {
    has: async (path) => (await site.find(`/${path}`)) !== undefined,
    async read(path) {
      const found = await site.find(`/${path}`);
      if (found?.kind === "page") return (await site.render(found.file)).html ?? "";
      if (found?.kind === "file") return readFileSync(found.path, "utf8");
      return Buffer.from(found?.content ?? "").toString();
    },
  };
}
