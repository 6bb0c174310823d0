import { type BlockRule, type Html, type InlineRule, type Node, type Transform, walk } from "@marquetry/core";

const MARKER = "%%";

/** Converters must keep it. With three dashes it stays out of built pages in any dialect. */
function commentOf(text: string): Html {
  return {
    type: "html",
    value: `<!--- ${text.trim().replace(/--(!?)>/g, "--$1&gt;")} -->`,
    data: { private: true },
  };
}

export const blockComment: BlockRule = {
  triggers: "%",
  open(line) {
    if (!line.text.startsWith(MARKER)) return undefined;
    const closer = line.text.indexOf(MARKER, MARKER.length);
    if (closer >= 0) {
      return {
        node: commentOf(line.text.slice(MARKER.length, closer)),
        end: line.start + closer + MARKER.length,
      };
    }
    return {
      end: line.start + MARKER.length,
      body: {
        kind: "raw",
        closer: MARKER,
        closes: (text) => text.indexOf(MARKER),
        closerLength: MARKER.length,
      },
      finish: (body) => [commentOf(body.text())],
    };
  },
};

export const inlineComment: InlineRule = {
  triggers: "%",
  read(start, context) {
    const { source } = context;
    if (!source.startsWith(MARKER, start)) return undefined;
    const closer = source.indexOf(MARKER, start + MARKER.length);
    if (closer >= 0) {
      return { end: closer + MARKER.length, node: commentOf(source.slice(start + MARKER.length, closer)) };
    }
    const message = "This `%%` has no partner in its paragraph, so what follows it is shown.";
    const hint = "Start a comment of several paragraphs on a line of its own.";
    context.report({ id: "comment-unclosed", message, hint }, start);
    return undefined;
  },
};

const isPrivate = (node: Node): boolean => node.data?.private === true;

export const dropComments: Transform = {
  name: "drop-comments",
  run({ tree, source }) {
    if (!source?.includes(MARKER) && !source?.includes("![[")) return;
    walk(tree, (node) => {
      if (!("children" in node) || !node.children.some(isPrivate)) return;
      (node.children as Node[]) = node.children.filter((child) => !isPrivate(child));
    });
  },
};
