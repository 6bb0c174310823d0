import type { Document } from "@marquetry/core";

/** In a site, `summary` may also switch the page's outline on or off. */
const SWITCH = /^(?:true|false|yes|no|on|off|1|0)$/i;

interface GuideFacts {
  title: string;
  summary: string;
  difficulty: string;
  time: string;
  tags: string[];
  prerequisites: string | string[];
  video: string;
}

/** What a guide's front matter says, as text. What it leaves out is empty. */
export function guideFacts({ frontmatter }: Document): GuideFacts {
  const { title, summary, difficulty, time, tags, prerequisites, video } = frontmatter;
  const tagNames = lineOf(tags)
    .split(",")
    .map((tag) => tag.trim());
  return {
    title: lineOf(title),
    summary: SWITCH.test(lineOf(summary)) ? "" : lineOf(summary),
    difficulty: lineOf(difficulty),
    time: durationOf(lineOf(time)),
    tags: [...new Set(tagNames)].filter(Boolean),
    prerequisites: Array.isArray(prerequisites) ? prerequisites.map(lineOf) : lineOf(prerequisites),
    video: lineOf(video),
  };
}

/** A bare number counts minutes. */
function durationOf(time: string): string {
  if (!/^\d+$/.test(time)) return time;
  return Number(time) === 1 ? "1 minute" : `${time} minutes`;
}

/** Any front matter value as text. YAML reads `Docker: 24 or later` in a list as a mapping. */
function lineOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(lineOf).join(", ");
  if (typeof value !== "object" || value === null) return String(value ?? "").trim();
  return Object.entries(value)
    .map(([key, inner]) => `${key}: ${lineOf(inner)}`)
    .join(", ");
}
