import {
  type Component,
  isComponent,
  type Node,
  type Parent,
  type Problem,
  type Root,
  textOf,
  titleOf,
  walk,
} from "@marquetry/core";
import { nearest, readYaml } from "@marquetry/core/kit";
import type { PythonReference } from "@marquetry/site-model";
import { type Data, dataOf } from "@marquetry/source-kit";
import { OPTION_NAMES, type Options, optionsOf } from "./options.ts";

/** A place in a page that asks for an object. */
export interface ObjectBlock {
  node: Component;
  parent: Parent;
  /** The included file that it stands in. */
  file?: string;
  name: string;
  options: Options;
  problems: Problem[];
}

/** What `::python` does unasked. It has no habits of another tool to keep. */
const NATIVE: Data = {
  show_root_heading: true,
  separate_signature: true,
  show_signature_annotations: true,
  signature_crossrefs: true,
  merge_init_into_class: true,
  unwrap_annotated: true,
  members_order: "source",
  filters: ["!^_"],
  docstring_style: "auto",
  docstring_section_style: "list",
  line_length: 72,
};

/** Markdown reads the underscores of `__init__` as emphasis. */
export function spelled(node: Node): string {
  if (!("children" in node)) return textOf(node);
  const mark = node.type === "strong" ? "__" : node.type === "emphasis" ? "_" : "";
  return mark + node.children.map(spelled).join("") + mark;
}

function nativeOptions(
  { props: { id: _id, classes: _classes, ...props } }: Component,
  problems: Problem[],
): Data {
  const keyOf = (key: string) => key.replace(/-|(?<=[a-z])(?=[A-Z])/g, "_").toLowerCase();
  const options = Object.fromEntries(Object.entries(props).map(([key, value]) => [keyOf(key), value]));
  for (const key of Object.keys(options)) {
    if (OPTION_NAMES.includes(key) || key.startsWith("show_docstring_")) continue;
    const hint = `The nearest option is \`${nearest(key, OPTION_NAMES, false)}\`.`;
    problems.push({ id: "python-option-invalid", message: `There is no option \`${key}\`.`, hint });
  }
  return options;
}

/** mkautodoc's lines, which are not YAML. */
function autodocOptions(text: string): Data {
  const members = /^:members:(.*)/m.exec(text)?.[1]?.trim();
  return {
    ...NATIVE,
    members: members === undefined ? false : members || undefined,
    inherited_members: members === "" || members || false,
    members_order: "alphabetical",
    group_by_category: false,
    show_if_no_docstring: true,
    show_docstring_description: /^:docstring:/m.test(text) || undefined,
    show_docstring_root: /^:docstring:/m.test(text),
    docstring_style: null,
    heading_level: 3,
    show_source: false,
    show_bases: false,
  };
}

/** Undefined for a block that is another language's. */
function writtenOptions(
  { props }: Component,
  python: PythonReference,
  problems: Problem[],
): Data | undefined {
  const text = String(props.options ?? "");
  if (python.autodoc || /^:(?:docstring|members):/.test(text)) return autodocOptions(text);
  const { data, diagnostics } = readYaml(text, undefined, 1, false);
  if ((data.handler ?? python.defaultHandler ?? "python") !== "python") return undefined;
  if (diagnostics.some(({ severity }) => severity === "error")) {
    const message = "The options of this block are not valid YAML.";
    problems.push({ id: "python-option-invalid", message, hint: "Check their indentation and quotes." });
  }
  const level = props.level === undefined ? {} : { heading_level: Number(props.level) };
  return { ...dataOf(data.selection), ...dataOf(data.rendering), ...dataOf(data.options), ...level };
}

export function blocksIn(tree: Root, python: PythonReference): ObjectBlock[] {
  const blocks: ObjectBlock[] = [];
  walk(tree, (node, parent, file) => {
    if (node.type === "paragraph") return "skip";
    if (!parent || !(isComponent(node, "python") || isComponent(node, "mkdocstrings"))) return undefined;
    const problems: Problem[] = [];
    const isNative = node.name === "python";
    const own = isNative ? nativeOptions(node, problems) : writtenOptions(node, python, problems);
    const title = titleOf(node);
    if (!own) return undefined;
    const given = { ...(isNative && NATIVE), ...python.options, ...own };
    const options = optionsOf(given, (problem) => problems.push(problem));
    blocks.push({ node, parent, file, name: title ? spelled(title).trim() : "", options, problems });
    return "skip";
  });
  return blocks;
}
