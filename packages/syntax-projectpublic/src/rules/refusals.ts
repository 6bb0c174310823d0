import type { Problem } from "@marquetry/core";
import { DIFFICULTIES } from "../guide.ts";

const PREFIX = "guide-refused-";

export const CALLOUT_VARIANTS = ["info", "tip", "warning", "danger"];

/** Whether the service would refuse a guide for this fault. */
export function isRefusal({ id }: { id: string }): boolean {
  return id.startsWith(PREFIX);
}

function refusal(id: string, message: string, hint: string): Problem {
  return { id: PREFIX + id, message, hint };
}

/** The faults that the service answers with `PARSE_ERROR`, in its own words where it documents them. */
export const refusals = {
  frontMatter: refusal(
    "frontmatter",
    "Missing frontmatter block",
    "Start the file with title, summary, tags and difficulty between two `---` lines.",
  ),
  field: (key: string) =>
    refusal("field", `Frontmatter is missing required field: ${key}`, `Add a line \`${key}: …\`.`),
  tags: refusal(
    "tags",
    "Frontmatter must include at least one tag",
    "Write them on one line, as in `tags: linux, backup`.",
  ),
  difficulty: refusal(
    "difficulty",
    `Frontmatter difficulty must be one of: ${DIFFICULTIES.join(", ")}`,
    "Write one of them, as in `difficulty: beginner`.",
  ),
  tooLong: (key: string, limit: number, length: number) =>
    refusal(
      "length",
      `Frontmatter ${key} must be at most ${limit} characters`,
      `It has ${length}. Shorten it.`,
    ),
  noSteps: refusal(
    "steps",
    "Document must contain at least one [step: Title] block",
    "Start each step with `[step: Title]` on a line of its own.",
  ),
  stepTitle: refusal("step-title", "Step tag is missing a title", "Write `[step: Title]`."),
  unclosed: (name: string) =>
    refusal(
      "unclosed",
      `Unclosed [${name === "checkpoint" || name === "tabs" ? `${name}:` : name}] block`,
      `End it with \`[/${name}]\`.`,
    ),
  calloutType: (variant: string) =>
    refusal(
      "callout-type",
      `Invalid callout type "${variant}"`,
      `Choose from: ${CALLOUT_VARIANTS.join(", ")}.`,
    ),
  imageSource: refusal("address", "Image tag is missing a src value", "Write `[image: URL]`."),
  videoAddress: refusal("address", "Video tag is missing a URL", "Write `[video: URL]`."),
  urlAddress: refusal("address", "URL tag is missing an href value", "Write `[url: URL]`."),
  tooFewTabs: refusal(
    "tabs",
    "[tabs:] block must contain at least two [tab:] sections",
    "Add a tab, or take the content out of the group.",
  ),
  tabLabel: refusal("tab-label", "Tab tag is missing a label", "Write `[tab: Label]`."),
};
