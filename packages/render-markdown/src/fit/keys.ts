import type { Document, KeyRule, PropValue } from "@marquetry/core";
import { isRecord } from "@marquetry/core/kit";
import type { Conversion } from "../conversion.ts";
import { describeProps, sameMeaning } from "../target/same-meaning.ts";

/** Gives each front matter key that the tool knows a value that it takes, or else another name. */
export function fitKeys(document: Document, conversion: Conversion): void {
  const { keys = {}, pastesIncludes } = conversion.target.style;
  const { frontmatter: data, tree } = document;
  if (conversion.options.partial && pastesIncludes && Object.keys(data).length > 0) {
    conversion.lose(
      tree,
      `${describeProps(data, Object.keys(data))} in a partial's front matter`,
      "it is left out",
    );
    for (const key of Object.keys(data)) delete data[key];
    return;
  }
  for (const [key, rule] of Object.entries(keys)) {
    const value = data[key];
    if (value === undefined) continue;
    const fitting = value === null ? undefined : fitted(value, rule);
    if (fitting !== undefined) {
      data[key] = fitting as PropValue;
      continue;
    }
    if (value !== null) {
      let name = `original_${key}`;
      while (name in data) name += "_";
      conversion.lose(tree, `${describeProps(data, [key])} in front matter`, `the key becomes ${name}`);
      data[name] = value;
    }
    delete data[key];
  }
}

function fitted(value: unknown, rule: KeyRule): unknown {
  if (Array.isArray(rule)) return rule.find((allowed) => allowed === value);
  if (typeof rule === "object") {
    const fits = ([key, inner]: [string, KeyRule]): boolean =>
      isRecord(value) && (value[key] === undefined || sameMeaning(fitted(value[key], inner), value[key]));
    return isRecord(value) && Object.entries(rule).every(fits) ? value : undefined;
  }
  const text = typeof value === "object" ? undefined : String(value);
  switch (rule) {
    case "text":
      return text;
    case "name":
      return text?.includes("/") ? undefined : text;
    case "list":
      if (Array.isArray(value)) return value.map((item) => (typeof item === "object" ? item : String(item)));
      return text?.split(",").flatMap((item) => item.trim() || []);
    case "number":
    case "boolean":
      return typeof value === rule ? value : undefined;
    case "tag-maps":
    case "tag-lists":
      return headTags(value, rule);
    case "nothing":
      return undefined;
  }
}

function headTags(value: unknown, rule: "tag-maps" | "tag-lists"): unknown[] | undefined {
  if (!Array.isArray(value)) return undefined;
  const tags = value.map((tag): unknown[] =>
    isRecord(tag) ? [tag.tag, tag.attrs, tag.content] : [tag].flat(),
  );
  if (!value.every((tag, index) => typeof tag === "object" && typeof tags[index]?.[0] === "string"))
    return undefined;
  return tags.map(([tag, attrs = {}, content]) => {
    if (rule === "tag-lists") return content === undefined ? [tag, attrs] : [tag, attrs, content];
    return { tag, attrs, ...(content !== undefined && { content }) };
  });
}
