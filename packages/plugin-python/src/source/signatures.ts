import type { Node } from "web-tree-sitter";
import { annotationOf, childrenOf, oneLine } from "./expressions.ts";
import type { Parameter, Signature } from "./objects.ts";

export function signatureOf(definition: Node): Signature {
  const parameters: Parameter[] = [];
  let kind: Parameter["kind"] = "either";
  for (const node of childrenOf(definition.childForFieldName("parameters"))) {
    if (node.type === "positional_separator") {
      for (const earlier of parameters) earlier.kind = "positional-only";
    } else if (node.type === "keyword_separator") {
      kind = "keyword-only";
    } else {
      const name = /^\*{0,2}\s*[\p{L}\p{N}_]+/u.exec(node.text)?.[0];
      if (name === undefined) continue;
      const value = node.childForFieldName("value");
      parameters.push({
        name,
        kind: name.startsWith("*") ? "variadic" : kind,
        annotation: annotationOf(node.childForFieldName("type")),
        default: value ? oneLine(value) : undefined,
      });
      if (name.startsWith("*")) kind = "keyword-only";
    }
  }
  const generic = definition.childForFieldName("type_parameters");
  const returns = annotationOf(definition.childForFieldName("return_type"));
  return { parameters, returns, typeParameters: generic ? oneLine(generic) : undefined };
}
