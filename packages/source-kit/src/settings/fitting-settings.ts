import { type SiteSettings, settingsSchema } from "@marquetry/site-model";
import * as v from "valibot";

/** Those of another tool's values that fit our settings. */
export function fittingSettings(values: { [Key in keyof SiteSettings]?: unknown }): SiteSettings {
  const fitting = Object.entries(values)
    .filter(([, value]) => value !== undefined && value !== "")
    .map(([key, value]) => v.safeParse(settingsSchema, { [key]: value }))
    .map((result) => (result.success ? result.output : {}));
  return Object.assign({}, ...fitting);
}
