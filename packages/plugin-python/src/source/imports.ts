import type { Node } from "web-tree-sitter";
import { childrenOf, stringValue } from "./expressions.ts";
import { memberOf, type PythonObject } from "./objects.ts";

/** `..a` as a path from the top. In a package's `__init__`, one dot is the package itself. */
function absolute(written: string, { module, file }: PythonObject): string {
  const name = written.replace(/^\.+/, "");
  const dots = written.length - name.length;
  if (dots === 0) return name;
  const parts = module.split(".");
  const kept = parts.length - dots + (/(?:^|\/)__init__\.pyi?$/.test(file) ? 1 : 0);
  return [...parts.slice(0, Math.max(0, kept)), name].filter(Boolean).join(".");
}

/** Adds an alias for each name that an `import` or `from` statement binds. */
export function readImport(node: Node, parent: PythonObject): void {
  const line = node.startPosition.row + 1;
  const written = node.childForFieldName("module_name")?.text.replace(/\s/g, "");
  const from = written === undefined ? undefined : absolute(written, parent);
  if (from !== undefined && childrenOf(node).some(({ type }) => type === "wildcard_import"))
    parent.wildcards?.push({ module: from, line });
  for (const entry of node.childrenForFieldName("name")) {
    if (!entry) continue;
    const imported = (entry.childForFieldName("name") ?? entry).text;
    const renamed = entry.childForFieldName("alias")?.text;
    const name = renamed ?? imported.split(".")[0] ?? imported;
    const target = from === undefined ? (renamed ? imported : name) : `${from}.${imported}`;
    const alias = { ...memberOf(parent, "alias", name, line), target };
    // A fallback for a failed import does not replace the first choice.
    const isFallback = node.parent?.parent?.type === "except_clause" && parent.members.has(name);
    if (target !== alias.path && !isFallback) parent.members.set(name, alias);
  }
}

/** The names in a value of `__all__`, and the other modules' lists that it takes in. */
export function exportsIn(node: Node, module: PythonObject): string[] {
  const name = stringValue(node);
  if (name !== undefined) return [name];
  if (node.type === "attribute") return node.text.endsWith(".__all__") ? [node.text] : [];
  if (node.text === "__all__") return module.exports ?? [];
  if (node.type === "identifier") {
    const target = module.members.get(node.text)?.target;
    return target?.endsWith(".__all__") ? [target] : [];
  }
  return childrenOf(node).flatMap((child) => exportsIn(child, module));
}
