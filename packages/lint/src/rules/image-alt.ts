import { isComponent, type LintRule, textOf, titleOf, walk } from "@marquetry/core";

const COMMENT_OR_IMAGE = /<!--[\s\S]*?(?:-->|$)|<img\s(?:[^<>"']|"[^"]*"|'[^']*')*>/gi;
const DESCRIBED = /[\s:](?:alt|aria-label|aria-labelledby|aria-hidden)\b|\{\s*\.\.\./i;
const MESSAGE = "This image has no alt text.";

export const imageAlt: LintRule = {
  id: "image-alt-missing",
  description: "An image with no alt text, caption or link text",
  severity: "warning",
  check({ tree, source = "" }, { report }) {
    walk(tree, (node, _parent, file) => {
      const isLabelled =
        (node.type === "link" && textOf(node).trim() !== "") ||
        (isComponent(node, "figure") && titleOf(node));
      if (isLabelled || file !== undefined) return "skip";
      if (node.type === "image" && node.alt.trim() === "") {
        const hint = 'Say what it shows, between the brackets. For mere decoration, write `<img alt="">`.';
        report({ at: node, message: MESSAGE, hint });
      }
      if (node.type !== "html" || !node.position) return undefined;
      let searched = node.position.start.offset;
      for (const [tag] of node.value.matchAll(COMMENT_OR_IMAGE)) {
        // In the source, the lines of a nested block have prefixes.
        const at = source.indexOf(tag.split("\n", 1)[0] ?? tag, searched);
        searched = Math.max(searched, at + 1);
        if (tag.startsWith("<!--") || DESCRIBED.test(tag)) continue;
        report({
          at: at < 0 ? node : at,
          end: source.startsWith(tag, at) ? at + tag.length : undefined,
          message: MESSAGE,
          hint: 'Add `alt="…"`, or `alt=""` for mere decoration.',
        });
      }
      return undefined;
    });
  },
};
