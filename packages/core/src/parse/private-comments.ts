import type { Problem } from "../diagnostics/diagnostic.ts";
import type { PluginContext } from "../plugin/plugin.ts";
import type { Root } from "../tree/nodes.ts";
import { walk } from "../tree/walk.ts";

/** It never quotes the comment, since whoever reads a stranger's page may be shown its diagnostics too. */
export const COMMENT_DROPPED: Problem = {
  id: "comment-dropped",
  severity: "info",
  message: "This comment is private, so it is left out.",
  hint: "If readers should see it, write it as text or as code.",
};

/** For the comments that a transform takes out of the tree, so that no renderer meets them. */
export function reportPrivateComments(tree: Root, context: PluginContext): void {
  walk(tree, (node, _parent, file) => {
    if (node.type === "html" && node.data?.private) context.report(COMMENT_DROPPED, node, file);
  });
}
