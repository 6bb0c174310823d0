import type { BlockContext, BlockRule, Component, Line, Opening } from "@marquetry/core";
import { codeSpanEnd, readFiletree } from "@marquetry/core/kit";
import type { ShortcodeOptions } from "../options.ts";
import { isClosedNext } from "./later-tags.ts";
import { blockNode } from "./nodes.ts";
import { closerOf, definitionOf, isPicture, isShortcode, siteTagOf, takesBody } from "./role.ts";
import { readTag, type Tag } from "./tag.ts";

/** These hold only other shortcodes, so indentation in them is never code. */
const WRAPPERS = new Set(["tabs", "actions"]);
const REST_IS_BLANK = /[ \t]*(?:\n|$)/y;

export function blockTags(options: ShortcodeOptions): BlockRule {
  const shortcodeAt = (line: Line, context: BlockContext): Tag | undefined => {
    const tag = line.text[1] === "=" ? readTag(context.source, line.start) : undefined;
    return tag && isShortcode(tag, context, options) ? tag : undefined;
  };
  return {
    triggers: "[",
    open(line, context) {
      const tag = shortcodeAt(line, context);
      if (!tag || tag.kind === "close" || !standsAsBlock(tag, context, options)) return undefined;
      const node = blockNode(tag, context, options);
      if (!takesBody(tag, context, options)) return { node, end: tag.end };
      if (node.name === "filetree" && isClosedNext(tag, context)) return openFiletree(node, tag, context);
      return openBody(node, tag, options);
    },
    close(line, context) {
      const tag = shortcodeAt(line, context);
      return tag?.kind === "close" ? { end: tag.end, matches: (key) => key === tag.name } : undefined;
    },
    trailingCloser,
  };
}

/** A known component says so itself. Any other tag is a block if it has its line to itself. */
function standsAsBlock(tag: Tag, context: BlockContext, options: ShortcodeOptions): boolean {
  const known = definitionOf(tag.name, context, options);
  const definition = known?.alsoInline ? undefined : known;
  if (definition && !definition.inline) return true;
  if (isPicture(tag, options) || (definition && !takesBody(tag, context, options))) return false;
  REST_IS_BLANK.lastIndex = tag.end;
  return REST_IS_BLANK.test(context.source);
}

function openBody(node: Component, tag: Tag, options: ShortcodeOptions): Opening {
  const dedent = !options.native || WRAPPERS.has(node.name);
  return {
    node,
    end: tag.end,
    body: { kind: "fenced", key: tag.name, closer: closerOf(tag), dedent },
    finish(body) {
      if (siteTagOf(tag.name, options)?.keepsSource) node.props.content = body.text();
      return undefined;
    },
  };
}

function openFiletree(node: Component, tag: Tag, { source }: BlockContext): Opening {
  const closer = new RegExp(`(?<!\\\\)\\[=\\s*/\\s*${tag.name}\\s*=\\]`);
  return {
    node,
    end: tag.end,
    body: {
      kind: "raw",
      closer: closerOf(tag),
      closes: (text) => text.search(closer),
      closerLength: closer.exec(source.slice(tag.end))?.[0].length,
    },
    finish(body, context) {
      node.children.push(...readFiletree(body.lines(), context, { preformatted: true }));
      return undefined;
    },
  };
}

function trailingCloser({ text, start }: Line, context: BlockContext): number | undefined {
  if (!text.includes("[=")) return undefined;
  const depths = new Map<string, number>();
  let at = 0;
  while (at < text.length) {
    const tag = readTag(text, at);
    if (!tag) {
      at = text[at] === "`" ? codeSpanEnd(text, at) : at + (text[at] === "\\" ? 2 : 1);
      continue;
    }
    const depth = depths.get(tag.name) ?? 0;
    if (tag.kind === "open") depths.set(tag.name, depth + 1);
    else if (tag.kind === "close" && depth > 0) depths.set(tag.name, depth - 1);
    else if (tag.kind === "close" && context.ancestors.some(({ data }) => data?.shortcode === tag.name))
      return start + at;
    at = tag.end;
  }
  return undefined;
}
