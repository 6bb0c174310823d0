export type * from "./file-system.ts";
export type * from "./folder.ts";
export type * from "./hooks.ts";
export type * from "./model.ts";
export type * from "./plugin.ts";
export { basePath, type SiteSettings, settingsForPage, settingsSchema } from "./settings.ts";
export { SetupError } from "./setup-error.ts";
export type * from "./shell.ts";
export type * from "./source.ts";
