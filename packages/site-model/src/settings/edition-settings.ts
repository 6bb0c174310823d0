import * as v from "valibot";
import { FURNITURE_SETTINGS } from "./furniture.ts";
import { variables } from "./template-settings.ts";
import { direction, languageTag, text, toggle } from "./values.ts";

/** What a version or a language may have of its own. */
const OWN_SETTINGS = v.partial(
  v.object({ title: text, description: text, variables, ...FURNITURE_SETTINGS }),
).entries;

const isUrlPath = (value: string): boolean => !/[?#\\:"<>\p{Cc}]|(?:^|\/)\.\.?(?:\/|$)/u.test(value);
const urlPath = v.pipe(text, v.check(isUrlPath, "a list in which each `path` is like `docs/next`"));

const VERSIONS = 'a list such as `[{ name = "3.0" }, { name = "2.0", ref = "v2.0" }]`';
const STATUS = "a list in which each `status` is `current`, `old` or `unreleased`";
const version = v.object(
  {
    // As a number, `2.0` would lose its zero.
    name: v.pipe(
      v.string("a list in which each `name` is in quotes"),
      v.trim(),
      v.nonEmpty(VERSIONS),
      v.check(isUrlPath, "a list in which each `name` can be a part of a URL"),
    ),
    label: v.optional(text),
    /** From the site's folder. It is laid out as that is. */
    folder: v.optional(text),
    /** A Git tag, branch or commit. */
    ref: v.optional(text),
    /** What stands for it in URLs, if not its name. */
    path: v.optional(urlPath),
    status: v.optional(v.picklist(["current", "old", "unreleased"], STATUS)),
    notice: v.optional(toggle),
    group: v.optional(text),
    ...OWN_SETTINGS,
  },
  VERSIONS,
);

const LANGUAGES = 'a list such as `[{ lang = "en" }, { lang = "fr", label = "Français" }]`';
const language = v.object(
  {
    lang: v.message(languageTag, "a list in which each `lang` is a tag such as `en` or `pt-BR`"),
    label: v.optional(text),
    dir: v.optional(v.message(direction, "a list in which each `dir` is `ltr` or `rtl`")),
    /** From the folder of pages. */
    folder: v.optional(urlPath),
    /** What stands for it in URLs, if not its tag. */
    path: v.optional(urlPath),
    /** Whether a page that it lacks is shown in the first language. */
    untranslated: v.optional(toggle),
    ...OWN_SETTINGS,
  },
  LANGUAGES,
);

const areDistinct = (names: string[]): boolean => new Set(names).size === names.length;

/** A native site's versions and languages, each list with the main one first. */
export const EDITION_SETTINGS = {
  versions: v.pipe(
    v.array(version, VERSIONS),
    v.check(
      (all) => areDistinct(all.map(({ group, name }) => `${group}/${name}`)),
      "a list with each `name` once",
    ),
  ),
  languages: v.pipe(
    v.array(language, LANGUAGES),
    v.check((all) => areDistinct(all.map(({ lang }) => lang.toLowerCase())), "a list with each `lang` once"),
  ),
};

export type VersionSetting = v.InferOutput<typeof version>;
export type LanguageSetting = v.InferOutput<typeof language>;
