import type { Node } from "web-tree-sitter";
import { annotationOf, childrenOf, docstringIn, oneLine } from "./expressions.ts";
import { exportsIn } from "./imports.ts";
import { memberOf, type PythonObject } from "./objects.ts";

function namesIn(target: Node | null, inInitializer: boolean): string[] {
  if (!target) return [];
  if (!inInitializer) return target.type === "identifier" ? [target.text] : [];
  return /^self\.([\p{L}\p{N}_]+)$/u.exec(target.text)?.slice(1) ?? [];
}

function labelsOf(parent: PythonObject, attribute: PythonObject, inInitializer: boolean): string[] {
  if (parent.kind === "module") return ["module-attribute"];
  if (inInitializer || attribute.value === undefined) return ["instance-attribute"];
  if (/\bClassVar\b/.test(attribute.annotation?.text ?? "")) return ["class-attribute"];
  return ["class-attribute", "instance-attribute"];
}

/** Reads `a = b = 1`, `a: int`, and in `__init__`, `self.a = 1`. A string on the next line documents them. */
export function readAssignment(
  node: Node,
  next: Node | undefined,
  parent: PythonObject,
  { inInitializer = false, isConditional = false },
): void {
  const names: string[] = [];
  let value: Node | null = node;
  for (; value?.type === "assignment"; value = value.childForFieldName("right"))
    names.push(...namesIn(value.childForFieldName("left"), inInitializer));
  const annotation = annotationOf(node.childForFieldName("type"));

  for (const name of names) {
    if (name === "__all__" && value && parent.kind === "module") parent.exports = exportsIn(value, parent);
    const earlier = parent.members.get(name);
    if (earlier && (isConditional || (inInitializer && earlier.labels.includes("property")))) continue;
    const attribute: PythonObject = {
      ...memberOf(parent, "attribute", name, node.startPosition.row + 1),
      annotation: annotation ?? earlier?.annotation,
      value: value ? oneLine(value) : undefined,
      docstring: docstringIn(next) ?? annotation?.doc ?? earlier?.docstring,
    };
    const labels = [...(earlier?.labels ?? []), ...labelsOf(parent, attribute, inInitializer)];
    attribute.labels = [...new Set(labels)];
    parent.members.set(name, attribute);
    if (annotation && !inInitializer) parent.fields?.push(attribute);
  }
}

/** Reads `__all__ += [...]`, `__all__.extend([...])` and `__all__.append("a")`. */
export function readAddedExports(node: Node, module: PythonObject): void {
  if (!/^__all__\s*(?:\+=|\.extend\(|\.append\()/.test(node.text)) return;
  const added = childrenOf(node).slice(1);
  module.exports = [...(module.exports ?? []), ...added.flatMap((part) => exportsIn(part, module))];
}
