import type { BlockContext } from "@marquetry/core";
import { splitAtPipe, type Tag } from "./tag.ts";

const ADDRESS = /^(?=.*[./])\S+$/;
const UNMISTAKABLE =
  /^\[(?:(?:code|callout):[\w+#-]+ *[|\]]|(?:tabs|checkpoint):\])|\| *collaps(?:ed|ible)\b/i;

/** Whether something that looks like a tag is a link, a link definition or words in brackets. */
export function isProse(tag: Tag, native: boolean, context: BlockContext): boolean {
  const ownsLine = tag.rest.trim() === "";
  const isLink = tag.rest[0] === "(" || tag.rest[0] === ":" || (tag.rest[0] === "[" && !tag.hasColon);
  switch (tag.name) {
    case "step":
      return !tag.hasColon || !ownsLine || (!native && tag.content.text === "");
    case "image":
    case "video":
    case "url":
      if (!tag.hasColon || isLink) return true;
      return !native && !(ownsLine && ADDRESS.test(splitAtPipe(tag.content)[0].text));
    default: {
      const isOneLine = (nextCloser(tag, context) ?? Number.POSITIVE_INFINITY) < tag.end + tag.rest.length;
      if (isOneLine && (native || tag.hasColon) && !isLink) return false;
      if (isLink) return !(isOneLine && isClosed(tag, context));
      const isInGroup =
        tag.name === "tab" && context.ancestors.some((node) => "name" in node && node.name === "tabs");
      if (ownsLine && (native || isInGroup || UNMISTAKABLE.test(tag.text))) return false;
      return !(native && tag.hasColon) && !isClosed(tag, context);
    }
  }
}

/** Whether the next marker of this name that starts or ends a line is a closer, and not another opener. */
function isClosed(tag: Tag, context: BlockContext): boolean {
  const { name } = tag;
  const pattern = `^[ \\t]*\\[/${name}\\]|\\[/${name}\\](?=[ \\t]*(?:$|\\[))|^[ \\t]*\\[${name} *[:|\\]](?!\\()`;
  return nextMatch(pattern, tag.end, context)?.[0].includes("/") ?? false;
}

/** The offset of the next closer of this name in the file. */
export function nextCloser(tag: Tag, context: BlockContext): number | undefined {
  return nextMatch(`\\[/${tag.name}\\]`, tag.end, context)?.index;
}

interface Search {
  from: number;
  match: RegExpExecArray | null;
}

/** Remembers its last answer, so that a flood of openers does not search the same text again. */
function nextMatch(pattern: string, from: number, context: BlockContext): RegExpExecArray | null {
  const last = context.memory<Search>(`projectpublic:${context.file}:${pattern}`, () => ({
    from: Number.POSITIVE_INFINITY,
    match: null,
  }));
  if (from < last.from || (last.match && last.match.index < from)) {
    const search = new RegExp(pattern, "gim");
    search.lastIndex = from;
    last.from = from;
    last.match = search.exec(context.source);
  }
  return last.match;
}
