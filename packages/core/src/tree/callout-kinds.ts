export const CALLOUT_KINDS = [
  "note",
  "info",
  "tip",
  "important",
  "warning",
  "caution",
  "danger",
  "success",
  "question",
  "example",
  "quote",
  "abstract",
  "todo",
  "bug",
  "failure",
] as const;

export type CalloutKind = (typeof CALLOUT_KINDS)[number];

/** Every name for a callout kind, the kinds' own included. */
export const CALLOUT_NAMES: ReadonlyMap<string, CalloutKind> = new Map([
  ...CALLOUT_KINDS.map((kind) => [kind, kind] as const),
  ["hint", "tip"],
  ["attention", "warning"],
  ["warn", "warning"],
  ["error", "danger"],
  ["check", "success"],
  ["done", "success"],
  ["ok", "success"],
  ["help", "question"],
  ["faq", "question"],
  ["summary", "abstract"],
  ["tldr", "abstract"],
  ["fail", "failure"],
  ["missing", "failure"],
  ["cite", "quote"],
]);

/** The kinds that GitHub shows as alerts. */
export const GITHUB_KINDS: readonly string[] = [
  "note",
  "tip",
  "important",
  "warning",
  "caution",
] satisfies CalloutKind[];
