import type { Label } from "@marquetry/core";

/** What `[[target#heading|alias]]` says. */
export interface Reference {
  isEmbed: boolean;
  target: string;
  heading?: string;
  alias?: Label;
  end: number;
}

const REFERENCE = /(!?)\[\[([^[\]|\n]{1,500})(?:\|((?:[^[\]\n]|\[[^[\]\n]{0,99}\]){0,500}))?\]\]/y;

export function referenceAt(source: string, start: number): Reference | undefined {
  REFERENCE.lastIndex = start;
  const [whole, bang, address = "", written = ""] = REFERENCE.exec(source) ?? [];
  if (!whole) return undefined;
  // The pipe may be escaped outside a table too.
  const [target = "", ...headings] = address
    .replace(/\\$/, "")
    .split("#")
    .map((part) => part.trim());
  const heading = headings.filter(Boolean).join("#") || undefined;
  const end = start + whole.length;
  // `[[1]](url)` is a Markdown link with brackets in its text.
  if ((!target && !heading) || /^\(\S*?[/.#]\S*?\)/.test(source.slice(end, end + 500))) return undefined;
  const text = written.trim();
  const alias = text ? { text, start: end - 2 - written.trimStart().length } : undefined;
  return { isEmbed: bang === "!", target, heading, alias, end };
}
