import type { SiteFolder } from "@marquetry/site-model";
import { folderWithin, isInside, openFolder } from "@marquetry/source-kit";

/** Which folder to open as a site. */
export interface SitePlace {
  /** The site's folder. */
  dir: string;
  /** The folder that the user gave, if the site was found from there. */
  named?: string;
}

/** A site that was found below the folder that was named may read all that this folder may. */
export function openSiteFolder(
  { dir, named }: SitePlace,
  options: Parameters<typeof openFolder>[1] = {},
): SiteFolder {
  const folder = openFolder(dir, options);
  if (named === undefined) return folder;
  const { boundary } = openFolder(named, options).bounds;
  return isInside(folder.bounds.boundary, boundary)
    ? folderWithin({ ...folder.bounds, boundary }, options)
    : folder;
}
