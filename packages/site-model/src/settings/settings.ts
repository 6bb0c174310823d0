import type { FrontMatter } from "@marquetry/core";
import * as v from "valibot";
import { BLOG_SETTINGS } from "./blog.ts";
import { EDITION_SETTINGS } from "./edition-settings.ts";
import { BRAND_SETTINGS, FURNITURE_SETTINGS } from "./furniture.ts";
import { OPENAPI_SETTINGS } from "./openapi.ts";
import { PYTHON_SETTINGS } from "./python.ts";
import { TEMPLATE_SETTINGS } from "./template-settings.ts";
import { direction, languageTag, text, toggle, word } from "./values.ts";

const width = v.pipe(
  word,
  v.regex(
    /^(?:narrow|normal|wide|full|(?:100|[1-9]\d?(?:\.\d+)?)%?)$/,
    "`narrow`, `normal`, `wide`, `full` or a percentage",
  ),
);

const PLUGINS =
  'a list of files or packages, such as `["./a.ts", { use = "./b.ts", options = { size = 2 } }]`';
const options = v.custom<Record<string, unknown>>(
  (value) => typeof value === "object" && !Array.isArray(value),
  PLUGINS,
);
const pluginEntry = v.union(
  [v.string(), v.strictObject({ use: v.string(PLUGINS), options: v.optional(options) }, PLUGINS)],
  PLUGINS,
);
const pluginList = v.pipe(
  v.unknown(),
  v.transform((value) => [value].flat()),
  v.array(pluginEntry),
);

const LEVELS = 'a table of ids, each `"off"`, `"info"`, `"warning"` or `"error"`';
const ruleLevels = v.record(
  v.string(),
  v.pipe(
    v.unknown(),
    v.transform((value) => String(value).toLowerCase()),
    v.transform((value) => (value === "false" ? "off" : value)),
    v.picklist(["off", "info", "warning", "error"], LEVELS),
  ),
  LEVELS,
);

export const basePath = v.pipe(
  text,
  v.transform((value) => value.replace(/^https?:\/\/[^/]*/i, "")),
  v.check((value) => !/[?#\\:"<>\p{Cc}]|(?:^|\/)\.\.?(?:\/|$)/u.test(value), "a path such as `/manual/`"),
  v.transform((value) => `/${value}/`.replace(/\/+/g, "/")),
);

const WEB_ADDRESS = "a full address such as `https://example.com/manual/`";
const isWebAddress = (value: string): boolean => /^https?:\/\/\S+$/i.test(value) && URL.canParse(value);
const webAddress = v.pipe(text, v.check(isWebAddress, WEB_ADDRESS));

/** How the site shows itself to other sites, and where its sources are. */
const PUBLISHING_SETTINGS = {
  url: webAddress,
  logo: text,
  favicon: text,
  image: text,
  branch: text,
  edit_url: v.pipe(
    v.custom<string | boolean>(
      (value) => typeof value === "boolean" || isWebAddress(String(value)),
      `\`false\` or ${WEB_ADDRESS}`,
    ),
    v.transform((value) => (typeof value === "boolean" ? value : String(value))),
  ),
  redirects: v.record(
    v.string(),
    v.string("a table of old and new addresses"),
    "a table of old and new addresses",
  ),
};

/** How pages are read and addressed. A site that came from another tool keeps that tool's ways with these. */
const READING_SETTINGS = {
  dialect: word,
  urls: v.pipe(word, v.picklist(["folders", "html"], "`folders` or `html`")),
  anchors: word,
  stylesheets: v.array(v.string("a list of files"), 'a list of files, such as `["/extra.css"]`'),
};

/** What a page's front matter may set for itself. */
const PAGE_SETTINGS = {
  description: text,
  theme: text,
  layout: text,
  width,
  align: v.pipe(word, v.picklist(["left", "center", "right"], "`left`, `center` or `right`")),
  summary: toggle,
  dir: direction,
  lang: languageTag,
};

/** Release 0.1 only warned of these keys, so a value that does not fit must not stop a build. */
const LATER_SETTINGS = {
  markdown_copies: v.pipe(word, v.picklist(["plain", "source"], "`plain` or `source`")),
  smart_punctuation: toggle,
  ...FURNITURE_SETTINGS,
  ...BRAND_SETTINGS,
  ...BLOG_SETTINGS,
  ...OPENAPI_SETTINGS,
  ...PYTHON_SETTINGS,
  ...EDITION_SETTINGS,
  ...TEMPLATE_SETTINGS,
};

export const isLenientSetting = (key: string): boolean => Object.hasOwn(LATER_SETTINGS, key);

export const settingsSchema = v.partial(
  v.object({
    source: word,
    title: text,
    repo: text,
    base: basePath,
    link_previews: toggle,
    search: v.union([v.literal("pagefind"), toggle], '`true`, `false` or `"pagefind"`'),
    plugins: pluginList,
    rules: ruleLevels,
    ...READING_SETTINGS,
    ...PUBLISHING_SETTINGS,
    ...PAGE_SETTINGS,
    ...LATER_SETTINGS,
  }),
);

export type SiteSettings = v.InferOutput<typeof settingsSchema>;

/**
 * The site's settings as one page changes them. A value that does not fit is passed over,
 * since other tools give these keys other meanings.
 */
export function settingsForPage(site: SiteSettings, frontmatter: FrontMatter): SiteSettings {
  const settings = { ...site };
  for (const [written, value] of Object.entries(frontmatter)) {
    const key = written.toLowerCase();
    if (value === undefined || !Object.hasOwn(PAGE_SETTINGS, key)) continue;
    const result = v.safeParse(PAGE_SETTINGS[key as keyof typeof PAGE_SETTINGS], value);
    if (result.success) Object.assign(settings, { [key]: result.output });
  }
  return settings;
}
