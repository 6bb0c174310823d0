import type { Problem } from "@marquetry/core";

// What the service accepts, but may show otherwise than the author meant.

export const TWO_KEYWORDS: Problem = {
  id: "guide-fold-twice",
  message: "This tag is both collapsible and collapsed. The last keyword counts.",
  hint: "Keep `collapsible` to start open, or `collapsed` to start closed.",
};

export const MISORDERED = {
  timestamp: {
    id: "guide-modifier-order",
    message: "The timestamp must come before the keyword.",
    hint: "Write `[step: Title | 1:30 | collapsed]`.",
  },
  title: {
    id: "guide-modifier-order",
    message: "The title must come after the keyword.",
    hint: 'Write `| collapsed "Title"`.',
  },
} satisfies Record<string, Problem>;

export const STEP_IN_CODE: Problem = {
  id: "guide-step-in-code",
  message:
    "This step line is inside a code or terminal block, so it starts no step here. ProjectPublic may differ.",
  hint: "If it is meant as a step, close the block above it.",
};

export const CHECKPOINT_TEXT: Problem = {
  id: "guide-checkpoint-text",
  message: "ProjectPublic does not recognise a checkpoint with text in its tag.",
  hint: "Write `[checkpoint:]`, and put the text above it.",
};

export const BAD_TIME: Problem = {
  id: "guide-time",
  message: "The time cannot be read as a number of minutes.",
  hint: "Write a whole number, as in `time: 45`.",
};

export const NOTHING_TO_SEEK: Problem = {
  id: "guide-timestamp",
  message: "ProjectPublic can seek only a YouTube video, and this guide has none for its timestamps.",
  hint: "Put a YouTube address in the front matter's `video`, or remove the timestamps.",
};

export const VIDEO_HOST: Problem = {
  id: "guide-video-host",
  message: "ProjectPublic plays only YouTube and Vimeo videos.",
  hint: "Use one of those, or link to the video with `[url: URL]`.",
};

export const UNREAD_LINE: Problem = {
  id: "guide-frontmatter-line",
  message: "This line of the front matter is not `key: value`, so it is left out.",
  hint: "A guide's front matter is not YAML. Keep each value on the line of its key.",
};

const MODIFIER_HINTS = new Map([
  ["step", "A step takes a timestamp such as `1:30`, then `collapsible` or `collapsed`."],
  ["tabs", "Write `[tabs:]`."],
]);

export function unknownModifier(words: string, tag: string): Problem {
  return {
    id: "guide-modifier-unknown",
    message: `"${words}" means nothing in a ${tag} tag, so it is left out.`,
    hint: MODIFIER_HINTS.get(tag) ?? 'Write `| collapsible "Title"` or `| collapsed "Title"`.',
  };
}

export function hiddenInTab(what: string): Problem {
  return {
    id: "guide-tab-content",
    message: `ProjectPublic does not show ${what} inside a tab.`,
    hint: "Move it out of the group.",
  };
}

export function unsupportedMarkdown(what: string): Problem {
  return {
    id: "guide-markdown",
    message: `ProjectPublic may show ${what} as plain text.`,
    hint: "Use paragraphs, lists and the guide's own elements.",
  };
}
