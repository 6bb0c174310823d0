import { randomBytes } from "node:crypto";
import transliterate from "@sindresorhus/transliterate";

const MOST_STEM_LENGTH = 60;

/** The hyphenated title and six random hex digits. It is ASCII, so an address holds it as it is. */
export function randomSlug(title: string): string {
  const unaccented = transliterate(title)
    .normalize("NFKD")
    .replace(/[\p{M}'’]/gu, "");
  const words = unaccented.toLowerCase().match(/[a-z0-9]+/g) ?? ["guide"];
  const stem = words.join("-").slice(0, MOST_STEM_LENGTH).replace(/-$/, "");
  return `${stem}-${randomBytes(3).toString("hex")}`;
}
