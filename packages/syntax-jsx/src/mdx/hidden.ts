import type { Html } from "@marquetry/core";

/** Source that does not show. It is a comment in other dialects, and `data` lets MDX have it back as it was. */
export function hidden(mdx: "esm" | "comment", source: string, text = ` ${source} `): Html {
  const value = `<!--${text.replace(/--(!?)>|^-?>/g, (end) => end.replace(">", "&gt;"))}-->`;
  return { type: "html", value, data: { mdx, source, unpublished: true } };
}

const COMMENT = /\s*(?:\/\*([\s\S]*?)\*\/|\/\/(.*)\n)/gy;

/** An expression, with its braces, that holds nothing but comments. */
export function commentOf(source: string): Html | undefined {
  const code = source.slice(1, -1);
  if (!/^\s*\/[*/]/.test(code) || code.replace(COMMENT, "").trim() !== "") return undefined;
  const text = [...code.matchAll(COMMENT)].map(([, block, line]) => block ?? `${line} `).join("");
  return hidden("comment", source, text);
}

/** Takes from each line but the first the indentation that the first had. */
export function outdent(text: string, source: string, start: number): string {
  if (!text.includes("\n")) return text;
  const column = start - source.lastIndexOf("\n", start - 1) - 1;
  return text.replace(new RegExp(`\\n[ \\t]{0,${column}}`, "g"), "\n");
}
