import type { Node, Parser } from "web-tree-sitter";
import { readAddedExports, readAssignment } from "./assignments.ts";
import { childrenOf, dedent, docstringIn, oneLine } from "./expressions.ts";
import { readImport } from "./imports.ts";
import { lastName, memberOf, type PythonObject } from "./objects.ts";
import { signatureOf } from "./signatures.ts";

const HOLDS_STATEMENTS = /^(?:(?:if|try|with|for|while)_statement|\w+_clause|block|ERROR)$/;
const IS_CONDITIONAL = /^(?:if_statement|except_clause)$/;
const LABELS = new Map([
  ["property", ["property"]],
  ["cached_property", ["cached", "property"]],
  ["abstractproperty", ["abstractmethod", "property"]],
  ["cache", ["cached"]],
  ["lru_cache", ["cached"]],
  ...["staticmethod", "classmethod", "abstractmethod", "dataclass"].map((name): [string, string[]] => [
    name,
    [name],
  ]),
]);

const decoratorName = (decorator: string): string => lastName(decorator.replace(/\(.*/s, ""));

/** What a module's text defines. Statements that are not valid Python are passed over. */
export function readModule(parser: Parser, text: string, path: string, file: string): PythonObject {
  const module = emptyModule(path, file);
  const tree = parser.parse(text);
  if (!tree) return module;
  try {
    module.docstring = docstringIn(childrenOf(tree.rootNode)[0]);
    readBody(tree.rootNode, module, {});
    const [fault] = tree.rootNode.hasError ? tree.rootNode.descendantsOfType("ERROR") : [];
    if (fault) module.unreadLine = fault.startPosition.row + 1;
  } finally {
    tree.delete();
  }
  return module;
}

export function emptyModule(path: string, file: string): PythonObject {
  const name = lastName(path);
  return {
    kind: "module",
    name,
    path,
    module: path,
    file,
    line: 1,
    labels: [],
    members: new Map(),
    wildcards: [],
  };
}

function readBody(
  body: Node | null,
  parent: PythonObject,
  place: { inInitializer?: boolean; isConditional?: boolean },
): void {
  const statements = childrenOf(body);
  for (const [index, statement] of statements.entries()) {
    const node = (statement.type === "expression_statement" && childrenOf(statement)[0]) || statement;
    const next = statements[index + 1];
    if (node.type === "assignment") readAssignment(node, next, parent, place);
    else if (HOLDS_STATEMENTS.test(node.type))
      readBody(node, parent, {
        ...place,
        isConditional: place.isConditional || IS_CONDITIONAL.test(node.type),
      });
    else if (place.inInitializer) continue;
    else if (/^import_(?:from_)?statement$/.test(node.type)) readImport(node, parent);
    else if (node.type.endsWith("_definition")) readDefinition(node, parent);
    else if (node.type === "type_alias_statement") readTypeAlias(node, next, parent);
    else if (parent.kind === "module") readAddedExports(node, parent);
  }
}

function readTypeAlias(node: Node, next: Node | undefined, parent: PythonObject): void {
  const [left, right] = childrenOf(node);
  if (!left || !right) return;
  const alias = memberOf(parent, "type", left.text.replace(/\[.*/s, ""), node.startPosition.row + 1);
  parent.members.set(alias.name, { ...alias, value: oneLine(right), docstring: docstringIn(next) });
}

function readDefinition(whole: Node, parent: PythonObject): void {
  const node = whole.childForFieldName("definition") ?? whole;
  const name = node.childForFieldName("name")?.text;
  if (!name) return;
  const body = node.childForFieldName("body");
  const decorators = childrenOf(whole)
    .filter(({ type }) => type === "decorator")
    .map((decorator) => oneLine(childrenOf(decorator)[0] ?? decorator));
  const { row, column } = whole.startPosition;
  const object: PythonObject = {
    ...memberOf(parent, node.type === "class_definition" ? "class" : "function", name, row + 1),
    decorators,
    labels: decorators.flatMap((decorator) => LABELS.get(decoratorName(decorator)) ?? []),
    docstring: docstringIn(childrenOf(body)[0]),
    source: dedent((" ".repeat(column) + whole.text).split("\n")).join("\n"),
  };
  if (object.kind === "function") {
    addFunction({ ...object, signature: signatureOf(node) }, node, parent);
    if (name === "__init__" && parent.kind === "class") readBody(body, parent, { inInitializer: true });
    return;
  }
  const bases = childrenOf(node.childForFieldName("superclasses"));
  object.bases = bases.filter(({ type }) => type !== "keyword_argument").map(oneLine);
  object.fields = [];
  parent.members.set(name, object);
  readBody(body, object, {});
}

function addFunction(object: PythonObject, node: Node, parent: PythonObject): void {
  const { name, labels, signature, decorators = [] } = object;
  const earlier = parent.members.get(name);
  if (node.text.startsWith("async")) labels.unshift("async");
  if (earlier?.kind === "attribute" && decorators.some((one) => one.startsWith(`${name}.`))) {
    if (decorators.includes(`${name}.setter`)) earlier.labels.push("writable");
    if (decorators.includes(`${name}.deleter`)) earlier.labels.push("deletable");
  } else if (labels.includes("property")) {
    const property = { annotation: signature?.returns, signature: undefined, source: undefined };
    parent.members.set(name, { ...object, ...property, kind: "attribute" });
  } else {
    // An overload stands for the function until its implementation follows, which in a stub it never does.
    const isOverload = (one?: PythonObject) => one?.decorators?.map(decoratorName).includes("overload");
    const overloads = isOverload(earlier) ? [...(earlier?.overloads ?? [])] : [];
    if (signature && isOverload(object)) overloads.push(signature);
    const docstring = object.docstring ?? (isOverload(earlier) ? earlier?.docstring : undefined);
    parent.members.set(name, { ...object, overloads, docstring });
  }
}
