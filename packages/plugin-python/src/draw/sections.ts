import type { Block, Inline, ListItem, TableRow } from "@marquetry/core";
import { CALLOUT_NAMES } from "@marquetry/core/kit";
import { code, component, paragraph, text, words } from "@marquetry/source-kit";
import { withFencedSessions } from "../docstrings/parse.ts";
import { type Item, type ListSection, labelOf, type Section } from "../docstrings/sections.ts";
import type { Entry } from "../plan/members.ts";
import { anchor, type Drawing, markdown } from "./drawing.ts";

interface Row {
  name: Inline[];
  type: Inline[];
  default: Inline[];
  description: Block[];
}

/** The end of the option `show_docstring_...` that hides a kind of section, where it is not the kind itself. */
const SWITCHES: Record<string, string> = {
  text: "description",
  admonition: "description",
  keywords: "other_parameters",
  generics: "type_parameters",
  types: "type_aliases",
};

const label = (title: string): Block => ({
  ...paragraph([{ type: "strong", children: words(title) }]),
  props: { classes: ["mq-py-label"] },
});

function rowOf(item: Item, { kind }: ListSection, entry: Entry, level: number, drawing: Drawing): Row {
  const isParameter = kind === "parameters" || kind === "keywords";
  const id = `${entry.id}.${item.name}`;
  const hasAnchor = isParameter && drawing.options.parameter_headings;
  const props = { classes: ["mq-py-name"], ...(hasAnchor && anchor(`${entry.id}(${item.name})`, drawing)) };
  const name: Inline[] = item.name ? [{ ...code(item.name), props }] : [];
  const isShown = !isParameter && entry.members.some((member) => member.id === id);
  const required: Inline[] =
    kind === "parameters" && item.name ? [{ type: "emphasis", children: words("required") }] : [];
  return {
    name: isShown ? [{ type: "link", url: `#${id}`, title: null, children: name }] : name,
    type: drawing.linker.type(item.type ?? "", entry.object),
    default: item.default === undefined ? required : [code(item.default)],
    description: markdown(item.text, entry, level, drawing),
  };
}

function tableOf(rows: Row[]): Block {
  const inLine = ({ description: [first] }: Row) => (first?.type === "paragraph" ? first.children : []);
  const all: [string, Inline[][]][] = [
    ["Name", rows.map((row) => row.name)],
    ["Type", rows.map((row) => row.type)],
    ["Description", rows.map(inLine)],
    ["Default", rows.map((row) => row.default)],
  ];
  const columns = all.filter(([, cells]) => cells.some((cell) => cell.length > 0));
  const tableRow = (cells: Inline[][]): TableRow => ({
    type: "tableRow",
    children: cells.map((children) => ({ type: "tableCell", children })),
  });
  const body = rows.map((_, index) => tableRow(columns.map(([, cells]) => cells[index] ?? [])));
  const children = [tableRow(columns.map(([title]) => words(title))), ...body];
  return { type: "table", align: columns.map(() => null), children, props: { classes: ["mq-py-table"] } };
}

function listOf(rows: Row[]): Block {
  const children = rows.map((row): ListItem => {
    const head = [
      ...row.name,
      ...(row.name.length > 0 && row.type.length > 0 ? [text(": ")] : []),
      ...row.type,
    ];
    if (row.default[0]) head.push(text(row.default[0].type === "inlineCode" ? " = " : " "), ...row.default);
    const lead = head.length > 0 ? [{ ...paragraph(head), props: { classes: ["mq-py-term"] } }] : [];
    return { type: "listItem", checked: null, spread: true, children: [...lead, ...row.description] };
  });
  return {
    type: "list",
    ordered: false,
    start: null,
    spread: true,
    children,
    props: { classes: ["mq-py-list"] },
  };
}

export function drawSection(section: Section, entry: Entry, level: number, drawing: Drawing): Block[] {
  const { options } = drawing;
  if (options[`show_docstring_${SWITCHES[section.kind] ?? section.kind}`] === false) return [];
  if ("items" in section) {
    const rows = section.items.map((item) => rowOf(item, section, entry, level, drawing));
    if (rows.length === 0) return [];
    // A cell holds one line of text, so longer descriptions make a list.
    const fits = rows.every(({ description }) =>
      description.every(({ type }, at) => at === 0 && type === "paragraph"),
    );
    const areMethods = section.kind === "functions" && entry.object.kind === "class";
    const title = section.title ?? `${areMethods ? "Methods" : labelOf(section.kind)}:`;
    return [label(title), fits && options.docstring_section_style === "table" ? tableOf(rows) : listOf(rows)];
  }
  const body = markdown(withFencedSessions(section.text), entry, level, drawing);
  if (section.kind !== "admonition")
    return section.kind === "text" ? body : [label(section.title ?? "Examples:"), ...body];
  const name = section.name.toLowerCase();
  const kind = CALLOUT_NAMES.get(name) ?? CALLOUT_NAMES.get(name.replace(/s$/, "")) ?? "note";
  return [
    component("callout", { kind: name === "deprecated" ? "warning" : kind }, body, words(section.title)),
  ];
}
