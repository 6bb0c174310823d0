/** One of mdBook's `{{#name argument}}` helpers. */
export interface Helper {
  name: "include" | "rustdoc_include" | "playground" | "title";
  /** All that follows the name. */
  argument: string;
  path: string;
  lines?: string;
  region?: string;
  /** The words after the path, which are a playground's flags. */
  flags: string[];
  end: number;
}

/** The start of a helper that mdBook knows. Any other `{{#name}}` is text. */
export const HELPER_START = /\{\{\s{0,9}#(include|rustdoc_include|playground|playpen|title)\s/g;
const HELPER = new RegExp(`${HELPER_START.source}([^}]{1,2000})\\}\\}`, "y");

export function helperAt(text: string, start: number): Helper | undefined {
  HELPER.lastIndex = start;
  const [whole, name, written = ""] = HELPER.exec(text) ?? [];
  const argument = written.trim();
  if (!whole || argument === "") return undefined;
  const [target = "", ...flags] = argument.split(/\s+/);
  const [path = "", ...part] = target.split(":");
  return {
    name: (name === "playpen" ? "playground" : name) as Helper["name"],
    argument,
    path,
    ...partNamed(part),
    flags,
    end: start + whole.length,
  };
}

/** The helper that is all of a text. */
export function loneHelper(text: string): Helper | undefined {
  const helper = helperAt(text, 0);
  return helper?.end === text.trimEnd().length ? helper : undefined;
}

function partNamed([first = "", last]: string[]): Pick<Helper, "lines" | "region"> {
  if (!/^\d*$/.test(first)) return { region: first };
  const end = /^\d+$/.test(last ?? "") ? last : "";
  if (first === "" && end === "") return {};
  return { lines: last === undefined ? first : `${first}-${end}` };
}

/** Undefined for what mdBook cannot take: a space in the path, several ranges, a range within a region. */
export function writeInclude(path: unknown, lines: unknown, region: unknown): string | undefined {
  if (typeof path !== "string" || !/^[^\s:}]+$/.test(path)) return undefined;
  if (region !== undefined) {
    const isAnchor = lines === undefined && /^(?!\d+$)[\w-]+$/.test(String(region));
    return isAnchor ? `{{#include ${path}:${region}}}` : undefined;
  }
  if (lines === undefined) return `{{#include ${path}}}`;
  const range = String(lines);
  return /^\d*-?\d*$/.test(range) ? `{{#include ${path}:${range.replace("-", ":")}}}` : undefined;
}
