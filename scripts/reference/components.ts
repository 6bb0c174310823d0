import type { ComponentDefinition, Registry } from "@marquetry/core";
import { codeList, table } from "./table.ts";

/** The parts of a Valibot schema that the reference reads. */
interface Schema {
  type: string;
  description?: string;
  default?: unknown;
  options?: unknown[];
  wrapped?: Schema;
  pipe?: Schema[];
}

export function componentReference({ components }: Registry): string {
  const all = [...components.values()];
  return [
    "## Blocks",
    ...all.filter(({ inline }) => !inline).flatMap(section),
    "## In a line of text",
    ...all.filter(({ inline }) => inline).flatMap(section),
  ].join("\n\n");
}

function section(definition: ComponentDefinition): string[] {
  const { name, description, parent, empty, argument } = definition;
  const aliases = Object.keys(definition.aliases ?? {});
  const titleAliases = aliasesOf("title", definition);
  const sentences = [
    `${description}.`,
    parent && `It stands in \`${parent}\`.`,
    empty && "It takes no body.",
    argument && `Its unnamed argument is \`${argument}\`.`,
    titleAliases && `Its title may be given as ${titleAliases}.`,
  ];
  const rows = Object.entries(definition.props ?? {}).map(([prop, schema]) => [
    `\`${prop}\``,
    meaningOf(schema),
    aliasesOf(prop, definition),
  ]);
  return [
    `### \`${name}\``,
    sentences.filter(Boolean).join(" "),
    ...(aliases.length > 0 ? [`Also named ${codeList(aliases)}.`] : []),
    ...(rows.length > 0 ? [table(["Prop", "Meaning", "Also named"], rows)] : []),
  ];
}

function aliasesOf(prop: string, { propAliases = {} }: ComponentDefinition): string {
  return codeList(Object.keys(propAliases).filter((alias) => propAliases[alias] === prop));
}

function meaningOf(schema: Schema): string {
  const parts = partsOf(schema);
  const description = parts.findLast((part) => part.type === "description")?.description;
  const choices = parts.find((part) => part.type === "picklist")?.options?.map(String);
  const sentences = [
    description,
    choices && `One of ${codeList(choices)}`,
    schema.type !== "optional" && "Required",
    schema.default !== undefined && `\`${schema.default}\` by default`,
  ];
  return sentences.filter(Boolean).join(". ");
}

function partsOf(schema: Schema): Schema[] {
  const inner = schema.pipe ?? (schema.wrapped ? [schema.wrapped] : []);
  return [schema, ...inner.flatMap(partsOf)];
}
