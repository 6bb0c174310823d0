import type { Code, Props } from "@marquetry/core";

/** `./path#region`, if the path has nothing that would be read as an option. */
function pathOf(src: Props[string], region: Props[string]): string | undefined {
  if (typeof src !== "string" || /[{}[\]<>#\n]/.test(src)) return undefined;
  return `${/^\.{0,2}\//.test(src) ? "" : "./"}${src}${region === undefined ? "" : `#${region}`}`;
}

/** VitePress takes one range of lines. */
export function writeInclude({ src, region, lines }: Props): string | undefined {
  const path = pathOf(src, region);
  if (path === undefined) return undefined;
  if (lines === undefined) return `<!--@include: ${path}-->`;
  const [range, first, last = first] = /^(\d*)(?:-(\d*))?$/.exec(String(lines)) ?? [];
  return range ? `<!--@include: ${path}{${first},${last}}-->` : undefined;
}

/** `<<<` cannot take a range of lines: for that, a fence holds an include. */
export function writeSnippet({ lang, meta, props = {} }: Code, isLabelled: boolean): string | undefined {
  const { include, includeRegion, includeLines, marks, lineNumbers, title } = props;
  const path = includeLines === undefined ? pathOf(include, includeRegion) : undefined;
  if (path === undefined || /[{}[\]]/.test(meta ?? "")) return undefined;
  const numbers = lineNumbers === true ? ":line-numbers" : `:line-numbers=${lineNumbers}`;
  const language = (lang ?? "text") + (lineNumbers === undefined || lineNumbers === false ? "" : numbers);
  const isImplied = meta === undefined && String(include).endsWith(`.${language}`);
  const options = [Array.isArray(marks) && marks.join(","), !isImplied && language, meta].filter(Boolean);
  const label = isLabelled && title !== undefined ? ` [${title}]` : "";
  return `<<< ${path}${options.length > 0 ? `{${options.join(" ")}}` : ""}${label}`;
}
