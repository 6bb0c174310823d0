import { chooseSource, describeFolder, sourcesOf } from "@marquetry/engine";
import { siteHost } from "@marquetry/site";
import type { SiteFolder, SiteModel } from "@marquetry/site-model";
import { openFolder } from "@marquetry/source-kit";

/** What `source` must be for a folder to stay as it is read. */
export async function sourceNameOf(dir: string): Promise<string> {
  const folder = openFolder(dir);
  return (await chooseSource(sourcesOf(await siteHost.configured(folder)), folder)).name;
}

/** The folder as its source describes it, before plugins add to it. */
export async function describedModelOf(folder: SiteFolder): Promise<SiteModel> {
  const loaded = await siteHost.configured(folder);
  return describeFolder(await chooseSource(sourcesOf(loaded), folder), folder, loaded);
}
