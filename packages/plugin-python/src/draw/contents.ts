import { sectionsOf } from "../docstrings/parse.ts";
import {
  type Item,
  isResult,
  type ListKind,
  type ListSection,
  type Section,
} from "../docstrings/sections.ts";
import type { Entry } from "../plan/members.ts";
import { usesExtension } from "../plan/options.ts";
import { lastName, type PythonObject } from "../source/objects.ts";
import type { Drawing } from "./drawing.ts";
import { passedParameters, typeText } from "./signature.ts";

const SUMMARIES: [PythonObject["kind"], ListKind, option: string][] = [
  ["module", "modules", "modules"],
  ["type", "types", "type_aliases"],
  ["class", "classes", "classes"],
  ["function", "functions", "functions"],
  ["attribute", "attributes", "attributes"],
];

const bareName = (name = ""): string => name.replace(/^\*+/, "");
const listIn = (sections: Section[], kind: ListKind) =>
  sections.find((section): section is ListSection => section.kind === kind);

/** The arguments of `Generator[A, B, C]`, or of any such type. */
function argumentsOf(type = ""): string[] {
  const parts = [""];
  let depth = 0;
  for (const sign of /\[(.*)\]$/.exec(type)?.[1] ?? "") {
    depth += Number(sign === "[") - Number(sign === "]");
    if (sign === "," && depth === 0) parts.push("");
    else parts[parts.length - 1] += sign;
  }
  return parts.map((part) => part.trim());
}

function resultType({ kind, items }: ListSection, index: number, returns = ""): string | undefined {
  const isGenerator = /^[\w.]*Generator\[/.test(returns);
  const place = ["yields", "receives", "returns"].indexOf(kind);
  const type = isGenerator || kind === "yields" ? argumentsOf(returns)[place] : returns;
  return items.length > 1 && /^tuple\[/i.test(type ?? "") ? argumentsOf(type)[index] : type;
}

/** Adds what `Doc()` says of parameters and of the result. */
function addDocs(sections: Section[], { signature }: PythonObject): void {
  const listed = listIn(sections, "parameters");
  const items = passedParameters(signature).flatMap(({ name, annotation }) => {
    const isListed = listed?.items.some((item) => bareName(item.name) === bareName(name));
    return annotation?.doc && !isListed ? { name, text: annotation.doc } : [];
  });
  if (listed) listed.items.push(...items);
  else if (items.length > 0) sections.push({ kind: "parameters", items });
  const text = signature?.returns?.doc;
  if (text && !listIn(sections, "returns")) sections.push({ kind: "returns", items: [{ text }] });
}

const keyOf = ({ name, annotation, docstring = "" }: PythonObject): Item => ({
  name,
  type: annotation?.bare,
  text: docstring,
});

/** Lists the keys of `**kwargs: Unpack[Options]`. */
function addUnpacked(sections: Section[], object: PythonObject, { project }: Drawing): void {
  const name = /\bUnpack\[([\w.]+)\]$/.exec(object.signature?.parameters.at(-1)?.annotation?.bare ?? "")?.[1];
  const keys = name === undefined ? undefined : project.find(project.pathIn(object, name));
  if (!keys || listIn(sections, "keywords")) return;
  const fields = [...project.ancestorsOf(keys).toReversed(), keys].flatMap((one) => one.fields ?? []);
  sections.push({ kind: "keywords", items: fields.map(keyOf) });
}

/** The keys of a `TypedDict` are what a call to it takes. */
function withKeysAsParameters(sections: Section[], { bases = [], fields = [] }: PythonObject): Section[] {
  if (!bases.some((base) => lastName(base) === "TypedDict") || listIn(sections, "parameters"))
    return sections;
  return [...sections, { kind: "keywords", title: "Parameters:", items: fields.map(keyOf) }];
}

/** The sections of a docstring, with the types and defaults that it leaves to the source. */
export function sectionsFor(entry: Entry, drawing: Drawing, isMerged = false): Section[] {
  const { options, project } = drawing;
  const { object } = entry;
  let sections = sectionsOf(entry.docstring, options, isMerged);
  addDocs(sections, object);
  if (usesExtension(options, "unpack_typeddict")) {
    addUnpacked(sections, object, drawing);
    sections = withKeysAsParameters(sections, object);
  }
  const { signature } = (object.kind === "class" && project.find(`${object.path}.__init__`)) || object;

  function completed(section: ListSection, item: Item, index: number): Item {
    if (isResult(section.kind)) {
      const returns = typeText(signature?.returns ?? object.annotation, options);
      return { ...item, type: item.type ?? resultType(section, index, returns) };
    }
    if (section.kind === "attributes")
      return {
        ...item,
        type: item.type ?? typeText(object.members.get(item.name ?? "")?.annotation, options),
      };
    const isParameter = section.kind === "parameters" || section.kind === "keywords";
    const parameter =
      isParameter && signature?.parameters.find(({ name }) => bareName(name) === bareName(item.name));
    if (!parameter) return item;
    const usual =
      parameter.kind === "variadic" ? (parameter.name.startsWith("**") ? "{}" : "()") : parameter.default;
    const type = item.type ?? typeText(parameter.annotation, options);
    return { ...item, type, default: item.default ?? usual };
  }
  return sections.map((section) =>
    "items" in section
      ? { ...section, items: section.items.map((item, at) => completed(section, item, at)) }
      : section,
  );
}

/** Lists of the members with the first line of each, where the docstring has no such list. */
export function summariesOf({ members }: Entry, written: Section[], { options }: Drawing): Section[] {
  return SUMMARIES.flatMap(([category, kind, option]) => {
    const isAsked = typeof options.summary === "object" ? options.summary[option] : options.summary;
    const items = members
      .filter(({ object }) => object.kind === category)
      .map(({ id, object, docstring = "" }) => ({
        name: lastName(id),
        type: typeText(object.annotation, options),
        text: docstring.split("\n")[0] ?? "",
      }));
    return isAsked && items.length > 0 && !listIn(written, kind) ? { kind, items } : [];
  });
}
