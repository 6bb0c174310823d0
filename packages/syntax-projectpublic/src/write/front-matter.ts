import { type Document, type FrontMatter, textOf, type WriteContext } from "@marquetry/core";
import { onOneLine } from "@marquetry/core/kit";
import { guideOf } from "../guide.ts";
import { canPlay } from "../rules/video-hosts.ts";

const KEYS = ["title", "summary", "tags", "difficulty", "time", "prerequisites", "video"];
const REQUIRED = ["title", "summary", "tags", "difficulty"];

/**
 * Brings the front matter to the service's keys and forms, taking a title and a summary from where pages have
 * them.
 */
export function normalizeFrontMatter(document: Document, context: WriteContext): void {
  const { frontmatter: data, tree } = document;
  const [first] = tree.children;
  const heading = first?.type === "heading" && first.depth === 1 ? first : undefined;
  if (heading) data.title ??= textOf(heading);
  const isPlain = heading?.children.every((child) => child.type === "text");
  if (heading && isPlain && data.title === textOf(heading)) tree.children.shift();
  if (typeof data.summary !== "string" && data.description !== undefined) {
    data.summary = data.description;
    delete data.description;
  }

  const guide = guideOf(data);
  const video = guide.video !== undefined && canPlay(guide.video) ? guide.video : undefined;
  if (guide.video !== undefined && video === undefined) {
    context.lose(
      tree,
      "a guide's video that is not on YouTube or Vimeo",
      "it becomes a link in the first step",
    );
    tree.children.unshift({
      type: "component",
      name: "link-preview",
      props: { href: guide.video },
      children: [],
    });
  }
  if (data.time !== undefined && guide.minutes === undefined)
    context.lose(tree, `the time "${data.time}"`, "it is left out");

  const normalized = {
    ...guide,
    tags: guide.tags.join(", "),
    difficulty: guide.difficulty ?? data.difficulty,
    time: guide.minutes,
    video,
  };
  for (const [key, value] of Object.entries(normalized).filter(([key]) => KEYS.includes(key))) {
    if (value) data[key] = onOneLine(String(value));
    else delete data[key];
  }
  const missing = REQUIRED.filter((key) => !(key === "difficulty" ? guide.difficulty : data[key]));
  if (missing.length === 0) return;
  const message = `The service will refuse this guide until its front matter has a valid ${missing.join(", ")}.`;
  const hint = "`tags` is a list of words, and `difficulty` is beginner, intermediate or advanced.";
  context.report({ id: "guide-incomplete", message, hint }, tree);
}

/** It is not YAML: quotes would be kept as part of a value, so none are added. */
export function writeFrontMatter(data: FrontMatter): string {
  const lines = Object.entries(data).flatMap(([key, value]) =>
    KEYS.includes(key) ? [`${key}: ${value}`] : [],
  );
  return ["---", ...lines, "---"].join("\n");
}
