import type { FrontMatter, PropValue } from "@marquetry/core";

export const DIFFICULTIES = ["beginner", "intermediate", "advanced"] as const;
export type Difficulty = (typeof DIFFICULTIES)[number];

/** What a guide says of itself. A value that is absent or cannot be read is undefined. */
export interface Guide {
  title?: string;
  summary?: string;
  /** Lower-case slugs, each once. */
  tags: string[];
  difficulty?: Difficulty;
  minutes?: number;
  prerequisites?: string;
  video?: string;
}

const DURATION =
  /^(?:(\d{1,4}(?:\.\d+)?) ?(?:hours?|hrs?|h),? ?(?:and )?)?(?:(\d{1,6}) ?(?:minutes?|mins?|m)?)?$/i;

/** Signs that are part of a name, as in `C++`, `C#`, `A*` and `.NET`. Between words, or in `#linux`, they are not. */
const SIGNS: [sign: RegExp, word: string][] = [
  [/(?<=[\p{L}\p{N}])\+\+/gu, "plus plus"],
  [/(?<=[\p{L}\p{N}])\+(?!\p{L})/gu, "plus"],
  [/(?<=\p{L})[#♯](?!\p{L})/gu, "sharp"],
  [/(?<=(?<![\p{L}*])\p{L})\*(?![\p{L}*])/gu, "star"],
  [/(?<![\p{L}\p{M}\p{N}.])\.(?=\p{L})/gu, "dot"],
];

/** Reads front matter of either version of the markup, or the YAML of a page in another dialect. */
export function guideOf(frontmatter: FrontMatter): Guide {
  const difficulty = lineOf(frontmatter.difficulty)?.toLowerCase();
  const tags = lineOf(frontmatter.tags)?.split(",") ?? [];
  return {
    title: lineOf(frontmatter.title),
    summary: lineOf(frontmatter.summary),
    tags: [...new Set(tags.map(slugOf))].filter(Boolean),
    difficulty: DIFFICULTIES.find((known) => known === difficulty),
    minutes: minutesOf(lineOf(frontmatter.time) ?? ""),
    prerequisites: lineOf(frontmatter.prerequisites),
    video: lineOf(frontmatter.video),
  };
}

function lineOf(value: PropValue | undefined): string | undefined {
  if (Array.isArray(value)) return value.map(lineOf).filter(Boolean).join(", ") || undefined;
  if (value === undefined || typeof value === "object") return undefined;
  return String(value).trim() || undefined;
}

function slugOf(tag: string): string {
  const spelled = SIGNS.reduce((text, [sign, word]) => text.replace(sign, ` ${word} `), tag);
  const words = spelled.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return words.join("-");
}

function minutesOf(time: string): number | undefined {
  const [, hours = 0, minutes = 0] = DURATION.exec(time) ?? [];
  return Math.round(Number(hours) * 60 + Number(minutes)) || undefined;
}
