import type { ApiUrls } from "@marquetry/site-model";
import { slug as githubSlug } from "github-slugger";

export type UrlFields = Partial<Record<"id" | "summary" | "tag" | "method" | "path" | "title", string>>;

/** A file system takes no longer name. */
const LONGEST_SLUG = 200;

const withoutAccents = (text: string): string =>
  text
    .normalize("NFD")
    .replace(/(?<=[a-z])\p{M}+/giu, "")
    .normalize();
const joinedWords = (text: string): string =>
  (text.replace(/['’]/g, "").match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).join("-").toLowerCase();
const splitAtCapitals = (text: string): string =>
  text.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, " ");

const SLUGS: Record<NonNullable<ApiUrls["slugs"]>, (text: string) => string> = {
  words: (text) => joinedWords(splitAtCapitals(text)),
  kebab: (text) =>
    joinedWords(splitAtCapitals(withoutAccents(text)).replace(/(?<=\p{L})(?=\d)|(?<=\d)(?=\p{L})/gu, " ")),
  github: githubSlug,
  spaces: (text) =>
    text
      .replace(/ |\{[^}]*\}/g, "-")
      .replace(/^-|-$/g, "")
      .replace(/[{}(),.'/\n?#\\]/g, "")
      .replaceAll("--", "-")
      .toLowerCase(),
};

/** The first pattern whose fields all have a value, filled in. */
export function urlFrom(
  patterns: string[],
  fields: UrlFields,
  { slugs = "words" }: ApiUrls,
): string | undefined {
  for (const pattern of patterns) {
    let isWhole = true;
    const url = pattern.replace(/\{(id|summary|tag|method|path|title)\}/g, (_, key: keyof UrlFields) => {
      const slug = SLUGS[slugs](fields[key] ?? "").slice(0, LONGEST_SLUG);
      isWhole &&= slug !== "";
      return slug;
    });
    if (isWhole) return url;
  }
  return undefined;
}

/** A URL with more at the end of its last name. */
export function withSuffix(url: string, suffix: string): string {
  return url.replace(/(?:\/|\.html)?$/, (end) => suffix + end);
}
