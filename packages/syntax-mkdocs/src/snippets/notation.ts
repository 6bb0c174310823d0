export interface SnippetOptions {
  /** The folders in which a snippet is looked for, from the site's folder. */
  basePaths?: string[];
  /** Whether a missing snippet is an error, and not only a warning. */
  checkPaths?: boolean;
  /** Snippets that end every page. */
  autoAppend?: string[];
  /** Whether a part of a file loses its common indentation. */
  dedentParts?: boolean;
}

/** `--8<-- "file"` */
const SINGLE = /^-+8<-+[ \t]+(?:"(.+)"|'(.+)')[ \t]*$/;
/** One of the two lines around a list of files. */
export const LIST_MARKER = /^-+8<-+[ \t]*$/;
/** The start or end of a named part, usually in a comment. */
export const PART_MARKER = /(?<![;-])-+8<-+[ \t]+\[[ \t]*(?:start|end)[ \t]*:[ \t]*[\w-]+[ \t]*\]/;

/** What a one-line snippet names. */
export function snippetIn(line: string): string | undefined {
  const match = SINGLE.exec(line);
  return (match?.[1] ?? match?.[2])?.trim();
}

export interface Reference {
  path: string;
  /** As an `include` takes them. */
  lines?: string;
  region?: string;
}

/** `file`, `file:part`, `file:2:5`, `file:2` (to the end) or `file:1:3,7:9`. */
export function readReference(written: string): Reference {
  const [, path, region] = /^(.+):([a-z][\w-]*)$/i.exec(written) ?? [];
  if (path !== undefined) return { path, region };
  const numbersAt = written.search(/(?<![\d:,])[\d:,]*$/);
  const colon = written.indexOf(":", Math.max(1, numbersAt));
  const ranges = colon < 0 ? "" : written.slice(colon + 1);
  if (!/\d/.test(ranges)) return { path: written };
  const lines = ranges
    .split(",")
    .map((range) => (range.includes(":") ? range.replace(":", "-") : `${range}-`));
  return { path: written.slice(0, colon), lines: lines.join(",") };
}

export function writeReference({ path, lines, region }: Reference): string {
  const ranges = lines
    ?.split(",")
    .map((range) => (range.includes("-") ? range.replace("-", ":").replace(/:$/, "") : `${range}:${range}`));
  return [path, region ?? ranges?.join(",")].filter(Boolean).join(":");
}
