import { resolve } from "node:path";
import type { Plugin } from "@marquetry/core";
import type { SiteEditor } from "@marquetry/site-model";
import { Editions } from "@marquetry/source-kit";

/** Dates each page from Git, in a site whose setting `last_updated` is on. */
export function lastUpdated(): Plugin {
  return { name: "last-updated", site: { extend } };
}

async function extend({ model, folder, report }: SiteEditor): Promise<void> {
  if (!model.settings.last_updated && !model.editions?.some(({ settings }) => settings?.last_updated)) return;
  const editions = new Editions(model);
  const undated = model.pages.filter(
    (page) => page.updated === undefined && editions.settingsOf(editions.of(page)).last_updated,
  );
  const { root, boundary } = folder.bounds;
  const pathOf = ({ file, from }: (typeof undated)[number]): string => resolve(root, from ?? file);
  const history = await (await import("./history.ts")).readHistory(boundary, undated.map(pathOf));
  if ("fault" in history) {
    report({ id: "dates-unknown", severity: "info", ...history.fault });
    return;
  }
  for (const page of undated) page.updated = history.dates.get(pathOf(page));
}
