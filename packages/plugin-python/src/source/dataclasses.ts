import { memberOf, type Parameter, type PythonObject } from "./objects.ts";

/** The value of a keyword in the text of a call. */
function argumentOf(call: string, keyword: string): string | undefined {
  const found = new RegExp(`[(,]\\s*${keyword}\\s*=\\s*`).exec(call);
  if (!found) return undefined;
  const rest = call.slice(found.index + found[0].length);
  let depth = 0;
  for (const { 0: sign, index } of rest.matchAll(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[()[\]{},]/g)) {
    if (depth === 0 && (sign === "," || sign === ")")) return rest.slice(0, index).trim();
    if ("([{".includes(sign)) depth++;
    else if (")]}".includes(sign)) depth--;
  }
  return undefined;
}

function parametersOf({ fields = [], decorators = [] }: PythonObject): Parameter[] {
  let keywordOnly = decorators.some((decorator) => argumentOf(decorator, "kw_only") === "True");
  return fields.flatMap(({ name, annotation, value }): Parameter[] => {
    const type = annotation?.bare ?? "";
    if (type.endsWith("KW_ONLY")) keywordOnly = true;
    const call = /^(?:\w+\.)?field\(/.test(value ?? "") ? (value ?? "") : "";
    if (/\b(?:KW_ONLY|ClassVar)\b/.test(type) || argumentOf(call, "init") === "False") return [];
    const factory = argumentOf(call, "default_factory");
    const inner = /\bInitVar\[(.*)\]$/.exec(type)?.[1];
    const isKeyword = (argumentOf(call, "kw_only") ?? (keywordOnly && "True")) === "True";
    return [
      {
        name,
        kind: isKeyword ? "keyword-only" : "either",
        annotation: inner ? { text: inner, bare: inner } : annotation,
        default: call ? (argumentOf(call, "default") ?? (factory && `${factory}()`)) : value,
      },
    ];
  });
}

/** The `__init__` that `@dataclass` would write: parents' fields first, and keyword-only ones last. */
export function dataclassInitializer(object: PythonObject, ancestors: PythonObject[]): PythonObject {
  const classes = [...ancestors.toReversed(), object].filter(({ labels }) => labels.includes("dataclass"));
  const fields = [...new Map(classes.flatMap(parametersOf).map((field) => [field.name, field])).values()];
  const parameters: Parameter[] = [
    { name: "self", kind: "either" },
    ...fields.filter(({ kind }) => kind === "either"),
    ...fields.filter(({ kind }) => kind !== "either"),
  ];
  const returns = { text: "None", bare: "None" };
  return { ...memberOf(object, "function", "__init__", object.line), signature: { parameters, returns } };
}
