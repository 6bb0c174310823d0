import { literalOf } from "../expression.ts";
import type { Scope } from "./scope.ts";
import { findOutside } from "./script.ts";

const IMPORT = /(?:^|;)[ \t]*import\s+(?!\s)([\w$\s,{}*]{1,4000}?)\bfrom\s*["']([^"'\n]+)["']/gm;
const CONSTANT = /(?:^|;)[ \t]*export\s+(?:const|let|var)\s+([\w$]+)\s*=\s*/gm;

/** Notes the names that some code imports, and those that it exports with a literal value. */
export function declare(code: string, scope: Scope): void {
  for (const [, clause = "", module = ""] of code.matchAll(IMPORT)) {
    const [outside = "", braced = ""] = clause.split(/[{}]/);
    for (const item of outside.split(",")) bind(item, "default", module, scope);
    for (const item of braced.split(",")) bind(item, undefined, module, scope);
  }
  let readUpTo = 0;
  for (const match of code.matchAll(CONSTANT)) {
    if (match.index < readUpTo) continue;
    const start = match.index + match[0].length;
    const end = findOutside(code, start, (at) => code[at] === ";" || code[at] === "\n");
    readUpTo = end < 0 ? code.length : end;
    const value = literalOf(code.slice(start, readUpTo));
    if (value !== undefined) scope.values.set(match[1] as string, value);
  }
}

function bind(item: string, implied: string | undefined, module: string, scope: Scope): void {
  const [name = "", alias] = item.trim().split(/(?<!\s)\s+as\s+/);
  if (name === "") return;
  scope.imports.set(alias ?? name, { module, name: alias ? name : (implied ?? name) });
}
