import type { NavEntry, SiteModel, SitePage, SiteSettings } from "@marquetry/site-model";
import { fillValue, type Variables } from "./text.ts";

const SHOWN_SETTINGS = ["title", "description", "banner", "copyright", "header", "footer", "social"] as const;

/** The site's variables, with those of a page's version and language over them. Undefined if there are none. */
export function variablesOfPage(
  site: SiteModel,
  { edition }: Pick<SitePage, "edition">,
): Variables | undefined {
  const { settings, editions } = site;
  const own = (editions?.find(({ id }) => id === edition) ?? editions?.[0])?.settings?.variables;
  return own ? { ...settings.variables, ...own } : settings.variables;
}

/** Fills in what the model shows outside the pages' text: titles, the navigation, the header and the footer. */
export function fillModel(model: SiteModel): void {
  for (const page of model.pages) {
    const variables = variablesOfPage(model, page);
    if (variables) fillKeys(page, ["title", "description", "landing", "furniture"], variables);
  }
  for (const entry of model.navigation) {
    const variables = variablesOfPage(model, entry);
    if (variables) fillEntry(entry, variables);
  }
  for (const edition of model.editions ?? []) {
    const variables = variablesOfPage(model, { edition: edition.id });
    if (variables) edition.settings = { ...withVariables(model.settings), ...edition.settings };
    if (variables && edition.settings) fillKeys(edition.settings, SHOWN_SETTINGS, variables);
  }
  const variables = variablesOfPage(model, {});
  if (variables) fillKeys(model.settings, SHOWN_SETTINGS, variables);
}

/** The settings that may read differently in each edition. */
function withVariables(settings: SiteSettings): SiteSettings {
  const keys = SHOWN_SETTINGS.filter((key) => JSON.stringify(settings[key] ?? "").includes("{{"));
  return Object.fromEntries(keys.map((key) => [key, settings[key]]));
}

function fillEntry(entry: NavEntry, variables: Variables): void {
  fillKeys(entry, ["label", "href", "badge"], variables);
  for (const child of entry.children) fillEntry(child, variables);
}

function fillKeys<Owner>(owner: Owner, keys: readonly (keyof Owner)[], variables: Variables): void {
  for (const key of keys) if (owner[key] !== undefined) owner[key] = fillValue(owner[key], variables);
}
