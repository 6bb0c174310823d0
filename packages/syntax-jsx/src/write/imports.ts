import type { Component, WriteContext } from "@marquetry/core";
import type { JsxStyle } from "./style.ts";

/** The tool's own tags that the page has been given so far. */
export function usedTags(context: WriteContext): Set<string> {
  return context.memory("jsx:used", () => new Set<string>());
}

export function withImports(body: string, { module }: JsxStyle, context: WriteContext): string {
  const isImported = (tag: string): boolean =>
    new RegExp(`^import\\b[^;'"]*\\b${tag}\\b`, "m").test(proseOf(body));
  const tags = [...usedTags(context)].filter((tag) => /^[A-Z]/.test(tag) && !isImported(tag)).sort();
  if (module === undefined || tags.length === 0) return body;
  const lines = module.includes("%")
    ? tags.map((tag) => `import ${tag} from '${module.replace("%", tag)}';`)
    : [`import { ${tags.join(", ")} } from '${module}';`];
  return `${lines.join("\n")}\n\n${body}`;
}

/** Without the code blocks and comments in which an import is only shown. */
function proseOf(body: string): string {
  return body.replace(/^[ \t]*(`{3,}(?!`)|~{3,}(?!~))[\s\S]*?^[ \t]*\1|\{\/\*[\s\S]*?\*\/\}/gm, "");
}

/** An include of a whole page, as an imported partial. An import can stand only at the top level. */
export function writePartial({ props }: Component, context: WriteContext): string | undefined {
  const src = String(props.src);
  if (context.ancestors.length > 0 || !/^[^'\\\n]+\.mdx?$/i.test(src)) return undefined;
  const names = context.memory("jsx:partials", () => new Map<string, string>());
  const known = names.get(src);
  if (known) return `<${known} />`;
  const name = `Partial${names.size + 1}`;
  names.set(src, name);
  return `import ${name} from '${/^\.*\//.test(src) ? src : `./${src}`}';\n\n<${name} />`;
}
