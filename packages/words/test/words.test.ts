import { expect, test } from "bun:test";
import { ENGLISH } from "../src/english.ts";
import { wordsFor, wordsForScripts } from "../src/index.ts";
import { TRANSLATIONS } from "../src/languages.ts";

const placeholdersOf = (table) =>
  Object.fromEntries(Object.entries(table).map(([key, word]) => [key, word.match(/\{\w+\}/g)?.sort() ?? []]));

test.each([...TRANSLATIONS])("%s has every word, with the same placeholders", (_, translation) => {
  expect(placeholdersOf(translation)).toEqual(placeholdersOf(ENGLISH));
  expect(Object.values(translation)).not.toContain("");
});

test.each([
  ["pt-BR", "Pesquisar"],
  ["DE_at", "Suchen"],
  ["zh", "搜索"],
  ["zh-CN", "搜索"],
  ["zh-Hans-HK", "搜索"],
  ["zh-TW", "搜尋"],
  ["zh_Hant", "搜尋"],
  ["iw", "חיפוש"],
  ["fi", "Search"],
  ["constructor", "Search"],
  [undefined, "Search"],
])("the language %s says %s", (lang, word) => {
  expect(wordsFor({ lang })("search")).toBe(word);
});

test("a site's own word wins, and a value is never read as a placeholder", () => {
  const words = wordsFor({ lang: "fr", words: { pages_in: "{title} {toString}" } });
  expect(words("pages_in", { title: "$& {title}" })).toBe("$& {title} {toString}");
  expect(words("next")).toBe("Suivant");
});

test("scripts are handed only the words that they do not have", () => {
  expect(wordsForScripts(wordsFor({ words: { copied: "Got it", next: "On" } }))).toEqual({
    copied: "Got it",
  });
});
