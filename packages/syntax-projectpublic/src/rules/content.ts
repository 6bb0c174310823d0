import { type Component, type Document, isComponent, type Node, type Report, walk } from "@marquetry/core";
import { guideOf } from "../guide.ts";
import { atLine } from "./front-matter.ts";
import { refusals } from "./refusals.ts";
import { canPlay, canSeek } from "./video-hosts.ts";
import { hiddenInTab, NOTHING_TO_SEEK, unsupportedMarkdown, VIDEO_HOST } from "./warnings.ts";

const NOT_IN_TABS = new Map([
  ["image", "an image"],
  ["figure", "an image"],
  ["video", "a video"],
  ["link-preview", "a link card"],
  ["checklist", "a checkpoint"],
  ["tabs", "another group of tabs"],
]);

const NOT_IN_TEXT = new Map([
  ["table", "a table"],
  ["heading", "a heading"],
  ["html", "HTML"],
]);

export function checkContent({ tree, frontmatter, frontmatterSource }: Document, report: Report): void {
  const steps: Component[] = [];
  const visit = (node: Node, isInTab: boolean): "skip" | undefined => {
    const hidden = isInTab && NOT_IN_TABS.get(node.type === "component" ? node.name : node.type);
    const unsupported = NOT_IN_TEXT.get(node.type);
    if (hidden) {
      report(hiddenInTab(hidden), node);
      return "skip";
    }
    if (unsupported && !isEndTag(node)) report(unsupportedMarkdown(unsupported), node);
    if (isComponent(node, "step")) steps.push(node);
    if (isComponent(node, "video") && !canPlay(String(node.props.src))) report(VIDEO_HOST, node);
    // What an unclosed tab holds may not have been meant for it.
    if (!isComponent(node, "tab") || !node.data?.markers?.close) return undefined;
    for (const child of node.children) walk(child, (inner) => visit(inner, true));
    return "skip";
  };
  walk(tree, (node) => visit(node, false));

  if (steps.length === 0)
    report(refusals.noSteps, tree.children[0] ?? atLine(frontmatterSource?.position.end.line ?? 1));
  const timed = steps.find((step) => step.props.seconds !== undefined);
  if (timed && !canSeek(guideOf(frontmatter).video ?? "")) report(NOTHING_TO_SEEK, timed);
}

function isEndTag(node: Node): boolean {
  return node.type === "html" && node.value.startsWith("</");
}
