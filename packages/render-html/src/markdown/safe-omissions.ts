import { type Node, type Problem, walk } from "@marquetry/core";
import { COMMENT_DROPPED } from "@marquetry/core/kit";
import { hasPatternMarks } from "@marquetry/render-kit";
import type { Page } from "../page.ts";
import { withoutPrivateComments } from "./unpublished.ts";

const PROGRAM_DROPPED: Problem = {
  id: "code-dropped",
  severity: "info",
  message: "This import or export is not run, and is left out.",
  hint: "If readers should see it, put it in a code block.",
};

const PATTERN_IGNORED: Problem = {
  id: "pattern-ignored",
  severity: "info",
  message: "Safe mode runs no regular expression, so what this one would mark is shown plain.",
  hint: "Name the text to mark in quotes.",
};

/** Safe mode shows raw HTML as text, so an author may expect to see all else too. Says what does not show. */
export function reportSafeOmissions(page: Page): void {
  walk(page.document.tree, (node, _parent, file) => {
    const problem = omissionIn(node);
    if (problem) page.report(problem, node, file);
  });
}

function omissionIn(node: Node): Problem | undefined {
  if (node.type === "code") return hasPatternMarks(node) ? PATTERN_IGNORED : undefined;
  // `[//]: # (text)` is the usual way to write a comment in plain Markdown.
  if (node.type === "definition") return node.title && /^#?$/.test(node.url) ? COMMENT_DROPPED : undefined;
  if (node.type !== "html") return undefined;
  if (node.data?.mdx === "esm") return PROGRAM_DROPPED;
  const isWhole = !node.data?.unpublished && withoutPrivateComments(node.value) === node.value;
  return isWhole ? undefined : COMMENT_DROPPED;
}
