import { sep } from "node:path";
import type { SiteFolder } from "@marquetry/site-model";

const DEEPEST_MOUNT = 3;

/**
 * Where a folder's links may think it is: `site/docs` at `/docs/` or `/site/docs/`.
 * GitHub starts paths at the repository, and docs are often served under the name of their folder.
 */
export function mountsOf(folder: SiteFolder): string[] {
  const names = folder.bounds.root.split(sep).filter(Boolean).slice(-DEEPEST_MOUNT);
  return names.map((_name, index) => `/${names.slice(index).join("/")}/`);
}
