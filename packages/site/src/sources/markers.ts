import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { repositoryOf } from "../folder/repository.ts";

/** The file that shows which tool a folder was made for, and the dialect of that tool's pages. */
export interface Marker {
  file: string;
  dialect?: string;
}

/** In order of precedence. Apart from the sources, so that reading one page loads none of them. */
export const MARKERS = {
  marquetry: { file: "marquetry.toml" },
  marque: { file: "marque.toml", dialect: "marque" },
  juicer: { file: "site.toml", dialect: "juicer" },
} satisfies Record<string, Marker>;

export function markerIn(folder: string): Marker | undefined {
  return Object.values(MARKERS).find(({ file }) => existsSync(join(folder, file)));
}

/** The nearest site in or above a folder, as far as the top of its repository. `root` is absolute. */
export function nearestSite(folder: string): (Marker & { root: string }) | undefined {
  const start = resolve(folder);
  const top = repositoryOf(start);
  for (let root = start; ; root = dirname(root)) {
    const marker = markerIn(root);
    if (marker) return { ...marker, root };
    if (root === top || dirname(root) === root) return undefined;
  }
}
