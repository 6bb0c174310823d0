import { createMarquetry, type Diagnostic } from "@marquetry/core";
import { preset } from "@marquetry/preset";
import { guideOf, isRefusal } from "@marquetry/syntax-projectpublic";
import { Refusal } from "../refusal.ts";
import type { GuideContent } from "../store/records.ts";

// Tags are drawn on the index that everyone shares, which one guide must not swamp.
const MOST_TAGS = 50;
const MOST_TAG_LENGTH = 100;

const marquetry = createMarquetry([preset()]);

/** Checks markup by the service's rules, and refuses it for its first fault. */
export function readGuide(markup: string): GuideContent {
  const { frontmatter, frontmatterSource, diagnostics } = marquetry.parse(markup, {
    dialect: "projectpublic",
  });
  const faults = diagnostics.filter((found) => isRefusal(found) || found.severity === "error");
  // A fault can hide every step, and is then the more useful of the two to hear of.
  const fault = faults.find((found) => !isMissingSteps(found)) ?? faults[0];
  if (fault) throw new Refusal("PARSE_ERROR", messageOf(fault));

  const { title, summary, tags, difficulty, minutes = null } = guideOf(frontmatter);
  if (!title || !summary || !difficulty) throw new Error("The reader let incomplete front matter pass.");
  if (tags.length > MOST_TAGS || tags.some((tag) => tag.length > MOST_TAG_LENGTH)) {
    const rule = `Frontmatter may have at most ${MOST_TAGS} tags, of at most ${MOST_TAG_LENGTH} characters each`;
    throw new Refusal("PARSE_ERROR", `${rule} (line ${frontmatterSource?.lines.tags})`);
  }
  return { title, summary, tags, difficulty, minutes, markup };
}

function isMissingSteps({ id }: Diagnostic): boolean {
  return id === "guide-refused-steps";
}

/** What is absent has no line. The reader puts absent front matter at line 1, which holds only `---`. */
function messageOf(fault: Diagnostic): string {
  const hasLine = fault.line !== undefined && fault.line > 1 && !isMissingSteps(fault);
  return hasLine ? `${fault.message} (line ${fault.line})` : fault.message;
}
