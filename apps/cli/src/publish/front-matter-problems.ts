import type { Diagnostic, Document, Problem } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import { tagHints } from "./known-tags.ts";

const NO_FRONT_MATTER: Problem = {
  id: "guide-refused-frontmatter",
  message: "Missing frontmatter block",
  hint: "Start the file with title, summary, tags and difficulty between two `---` lines.",
};

/** The word by which the service's messages name a field, and the keys that the field may have come from. */
const SOURCE_KEYS: [word: string, keys: string[]][] = [
  ["title", ["title"]],
  ["summary", ["summary", "description"]],
  ["tag", ["tags"]],
  ["difficulty", ["difficulty"]],
  ["video", ["video"]],
];

/** What is wrong with the converted front matter, placed at the lines of the source's. */
export function frontMatterProblems(refusals: Problem[], tags: string[], source: Document): Diagnostic[] {
  const { file, frontmatterSource } = source;
  // A tree from JSON has front matter, but no lines.
  const hasNone = !frontmatterSource && Object.keys(source.frontmatter).length === 0;
  if (hasNone) return [diagnose(NO_FRONT_MATTER, file)];

  const at = (problem: Problem, keys: string[]): Diagnostic => {
    const [line = 1] = keys.flatMap((key) => frontmatterSource?.lines[key] ?? []);
    return diagnose(problem, file, { line, column: 1 });
  };
  return [
    ...refusals.map((refusal) => at(refusal, keysNamedBy(refusal))),
    ...tagHints(tags).map((hint) => at(hint, ["tags"])),
  ];
}

function keysNamedBy({ message }: Problem): string[] {
  return SOURCE_KEYS.find(([word]) => message.includes(word))?.[1] ?? [];
}
