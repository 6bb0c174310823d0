import type { Difficulty } from "@marquetry/syntax-projectpublic";

export type Status = "draft" | "pending_review" | "published" | "unlisted" | "archived";

export interface User {
  id: string;
  name: string;
}

/** What lists show of a guide, copied out of its front matter. */
interface Details {
  title: string;
  summary: string;
  /** Slugs, in the author's order. */
  tags: string[];
  difficulty: Difficulty;
  minutes: number | null;
}

/** A guide that has passed the checks. */
export interface GuideContent extends Details {
  markup: string;
}

/** A project without its markup. Times are ISO 8601, in UTC. */
export interface GuideSummary extends Details {
  id: string;
  slug: string;
  status: Status;
  authorId: string;
  author: string;
  createdAt: string;
  updatedAt: string;
  /** When readers could first open it. */
  publishedAt: string | null;
}

export interface StoredGuide extends GuideSummary, GuideContent {}

export interface TagCount {
  tag: string;
  count: number;
}
