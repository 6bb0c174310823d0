import type { Translation } from "./english.ts";
import { ar } from "./languages/ar.ts";
import { de } from "./languages/de.ts";
import { es } from "./languages/es.ts";
import { fr } from "./languages/fr.ts";
import { he } from "./languages/he.ts";
import { hi } from "./languages/hi.ts";
import { it } from "./languages/it.ts";
import { ja } from "./languages/ja.ts";
import { ko } from "./languages/ko.ts";
import { pl } from "./languages/pl.ts";
import { pt } from "./languages/pt.ts";
import { ru } from "./languages/ru.ts";
import { tr } from "./languages/tr.ts";
import { uk } from "./languages/uk.ts";
import { zhHans } from "./languages/zh-hans.ts";
import { zhHant } from "./languages/zh-hant.ts";

export const TRANSLATIONS: ReadonlyMap<string, Translation> = new Map(
  Object.entries({
    ar,
    de,
    es,
    fr,
    he,
    hi,
    it,
    ja,
    ko,
    pl,
    pt,
    ru,
    tr,
    uk,
    "zh-Hans": zhHans,
    "zh-Hant": zhHant,
  }),
);

/** Tags that sites use in place of the standard ones. */
const OTHER_NAMES = new Map([
  ["iw", "he"],
  ["jp", "ja"],
  ["cn", "zh"],
  ["ua", "uk"],
]);
const TRADITIONAL = new Set(["hant", "tw", "hk", "mo"]);

/** By a tag such as `pt-BR` or `zh_TW`. Undefined for English, and for a language that has none. */
export function translationFor(tag = "en"): Translation | undefined {
  const [first = "", scriptOrRegion = ""] = tag.toLowerCase().split(/[-_]/);
  const language = OTHER_NAMES.get(first) ?? first;
  if (language !== "zh") return TRANSLATIONS.get(language);
  return TRANSLATIONS.get(TRADITIONAL.has(scriptOrRegion) ? "zh-Hant" : "zh-Hans");
}
