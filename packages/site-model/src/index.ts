export type * from "./blog.ts";
export type * from "./editions.ts";
export type * from "./file-system.ts";
export type * from "./folder.ts";
export type * from "./hooks.ts";
export type { JinjaRule } from "./jinja.ts";
export type * from "./landing.ts";
export type * from "./model.ts";
export type * from "./openapi.ts";
export type * from "./page.ts";
export type * from "./plugin.ts";
export type { PythonReference } from "./python.ts";
export type { SearchAnswer, SearchEngine, SearchHit } from "./search.ts";
export type { BlogSettings, TagSettings } from "./settings/blog.ts";
export type { LanguageSetting, VersionSetting } from "./settings/edition-settings.ts";
export type { Banner, FooterColumn, HeaderItem, HeadTag, SocialLink } from "./settings/furniture.ts";
export {
  basePath,
  isLenientSetting,
  type SiteSettings,
  settingsForPage,
  settingsSchema,
} from "./settings/settings.ts";
export { SetupError } from "./setup-error.ts";
export type * from "./shell.ts";
export type * from "./source.ts";
export type * from "./writer.ts";
