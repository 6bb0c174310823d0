import type { Block, Inline } from "@marquetry/core";
import { code, component, paragraph, text, words } from "@marquetry/source-kit";
import type { Entry } from "../plan/members.ts";
import { lastName, type PythonObject, parentPath } from "../source/objects.ts";
import { sectionsFor, summariesOf } from "./contents.ts";
import { declaration, signatureBlocks } from "./declaration.ts";
import { anchor, type Drawing, depthOf } from "./drawing.ts";
import { drawSection } from "./sections.ts";

const CATEGORY_LABELS: Record<string, string> = {
  attribute: "Attributes",
  type: "Type Aliases",
  class: "Classes",
  function: "Functions",
  module: "Modules",
};

const badge = (name: string, className: string): Inline => ({
  type: "inlineComponent",
  name: "badge",
  props: { classes: [className] },
  children: words(name),
});
const python = (value: string, props = {}): Block => ({ type: "code", lang: "python", value, props });

export const isMethod = (object: PythonObject): boolean =>
  object.kind === "function" && parentPath(object.path) !== object.module;

function headingOf(name: string, entry: Entry, level: number, isRoot: boolean, drawing: Drawing): Block {
  const { options } = drawing;
  const { object, id } = entry;
  const shown = options.separate_signature
    ? name
    : declaration(name, entry, drawing, Number.POSITIVE_INFINITY);
  const symbol = badge(isMethod(object) ? "method" : object.kind, "mq-py-kind");
  const children = [
    ...(options.show_symbol_type_heading ? [symbol, text(" ")] : []),
    isRoot && options.heading ? text(options.heading) : code(shown),
    ...(options.show_labels ? object.labels : []).flatMap((one) => [text(" "), badge(one, "mq-py-trait")]),
  ];
  const label = (isRoot && (options.toc_label || options.heading)) || lastName(id);
  const classes = options.separate_signature ? ["mq-py-heading"] : ["mq-py-heading", "mq-py-declared"];
  const props = { ...anchor(id, drawing), classes, "data-toc-label": label };
  return { type: "heading", depth: depthOf(level), children, props };
}

function contentsOf(entry: Entry, level: number, drawing: Drawing): Block[] {
  const { options, linker } = drawing;
  const { object, initializer } = entry;
  const bases = (options.show_bases ? (object.bases ?? []) : []).flatMap((base, index) => [
    text(index === 0 ? "Bases: " : ", "),
    ...linker.type(base, object),
  ]);
  const merged = initializer && { ...entry, object: initializer, docstring: initializer.docstring };
  const own = sectionsFor(entry, drawing);
  const drawn = [
    ...(bases.length > 0 ? [{ ...paragraph(bases), props: { classes: ["mq-py-bases"] } }] : []),
    ...own.flatMap((section) => drawSection(section, entry, level, drawing)),
    ...(merged
      ? sectionsFor(merged, drawing, true).flatMap((one) => drawSection(one, merged, level, drawing))
      : []),
    ...summariesOf(entry, own, drawing).flatMap((section) => drawSection(section, entry, level, drawing)),
  ];
  const { source, line, file } = initializer?.source ? initializer : object;
  if (!options.show_source || source === undefined) return drawn;
  const title = [text("Source code in "), code(file.replace(/^(?:\.\.\/)+/, ""))];
  return [
    ...drawn,
    component("details", { classes: ["mq-py-source"] }, [python(source, { lineNumbers: line })], title),
  ];
}

function membersOf({ id, members }: Entry, level: number, isRoot: boolean, drawing: Drawing): Block[] {
  const { options } = drawing;
  const hasCategories = options.show_category_heading && options.group_by_category;
  return members.flatMap((member, index) => {
    const { kind } = member.object;
    const isFull = options.show_object_full_path || (isRoot && options.show_root_members_full_path);
    const blocks = drawEntry(
      isFull ? member.id : lastName(member.id),
      member,
      level + Number(hasCategories),
      false,
      drawing,
    );
    if (!hasCategories || members[index - 1]?.object.kind === kind) return blocks;
    const label = CATEGORY_LABELS[kind] ?? kind;
    const props = anchor(`${id}-${label.toLowerCase().replace(" ", "_")}`, drawing);
    return [{ type: "heading", depth: depthOf(level), children: words(label), props }, ...blocks];
  });
}

function drawEntry(name: string, entry: Entry, level: number, isRoot: boolean, drawing: Drawing): Block[] {
  const heading = headingOf(name, entry, level, isRoot, drawing);
  const isBare = isRoot && drawing.options.show_docstring_root === false;
  const body = [
    ...signatureBlocks(lastName(name), entry, drawing),
    ...(isBare ? [] : contentsOf(entry, level, drawing)),
    ...membersOf(entry, level + 1, isRoot, drawing),
  ];
  const classes = [isRoot ? "mq-py" : "mq-py-member"];
  return body.length > 0 ? [heading, component("container", { classes }, body)] : [heading];
}

/** The blocks that stand for an object and its members. */
export function drawObject(entry: Entry, drawing: Drawing): Block[] {
  const { heading_level: level, show_root_heading, show_root_full_path } = drawing.options;
  if (show_root_heading)
    return drawEntry(show_root_full_path ? entry.id : lastName(entry.id), entry, level, true, drawing);
  const props = { ...anchor(entry.id, drawing), classes: ["mq-py"] };
  return [
    component("container", props, [
      ...contentsOf(entry, level - 1, drawing),
      ...membersOf(entry, level, true, drawing),
    ]),
  ];
}
