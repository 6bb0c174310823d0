// What an operation takes and gives, in one form for Swagger 2.0 and OpenAPI 3.

import { isRecord } from "@marquetry/core/kit";
import { type Data, stringOf, stringsOf } from "@marquetry/source-kit";
import type { Operation } from "./operations.ts";
import type { Spec } from "./spec.ts";

export interface Parameter {
  name: string;
  in: string;
  required: boolean;
  /** With the parameter's own description and example over it. */
  schema: Data;
  /** What joins the items of a list. Without it, the name is repeated. */
  separator?: string;
  /** An object is sent as `name[key]`. */
  isDeep: boolean;
}

export interface Content {
  mediaType: string;
  schema: unknown;
  examples: { label?: string; value: unknown }[];
}

export interface Message {
  description?: string;
  required: boolean;
  headers: Parameter[];
  contents: Content[];
}

const SEPARATORS: Record<string, string> = {
  ssv: " ",
  tsv: "\t",
  pipes: "|",
  spaceDelimited: " ",
  pipeDelimited: "|",
};

function writtenParameters(spec: Spec, { data, shared }: Operation): Data[] {
  const all = [...spec.tables(shared.parameters), ...spec.tables(data.parameters)];
  return [...new Map(all.map((one) => [`${stringOf(one.in)} ${stringOf(one.name)}`, one])).values()];
}

export function parametersOf(spec: Spec, operation: Operation): Parameter[] {
  return writtenParameters(spec, operation)
    .filter((one) => one.in !== "body" && one.in !== "formData")
    .map((one) => parameterOf(spec, one));
}

function parameterOf(spec: Spec, data: Data): Parameter {
  const { description, deprecated, required, style, collectionFormat } = data;
  const { examples: _, required: __, ...inline } = data;
  const schema = data.schema ?? spec.entries(data.content)[0]?.[1].schema ?? inline;
  const example = examplesOf(spec, data)[0]?.value ?? data["x-example"];
  const repeats = spec.root.swagger ? collectionFormat === "multi" : data.explode !== false;
  return {
    name: stringOf(data.name) ?? "",
    in: stringOf(data.in) ?? "query",
    required: required === true || data.in === "path",
    schema: { allOf: [schema], description, deprecated, example },
    separator: SEPARATORS[stringOf(style ?? collectionFormat) ?? ""] ?? (repeats ? undefined : ","),
    isDeep: style === "deepObject",
  };
}

function examplesOf(spec: Spec, { example, examples }: Data): Content["examples"] {
  const named = spec
    .entries(examples)
    .map(([key, { summary, value }]) => ({
      label: stringOf(summary) ?? key,
      value: spec.resolve(value) ?? value,
    }))
    .filter(({ value }) => value !== undefined);
  return named.length > 0 || example === undefined ? named : [{ value: spec.resolve(example) ?? example }];
}

/** JSON comes first, since examples are made of the first. */
function contentsOf(spec: Spec, content: unknown): Content[] {
  const isJson = ({ mediaType }: Content): number => Number(mediaType.includes("json"));
  return spec
    .entries(content)
    .map(([mediaType, media]) => ({ mediaType, schema: media.schema, examples: examplesOf(spec, media) }))
    .sort((one, other) => isJson(other) - isJson(one));
}

function swaggerType(
  spec: Spec,
  { data }: Operation,
  key: "consumes" | "produces",
  wanted: RegExp,
): string | undefined {
  const types = stringsOf(data[key] ?? spec.root[key]);
  return types.find((type) => wanted.test(type)) ?? types[0];
}

export function bodyOf(spec: Spec, operation: Operation): Message | undefined {
  const written = writtenParameters(spec, operation);
  const body = spec.resolve(operation.data.requestBody) ?? written.find((one) => one.in === "body");
  if (!isRecord(body))
    return formOf(
      spec,
      operation,
      written.filter((one) => one.in === "formData"),
    );
  const mediaType = swaggerType(spec, operation, "consumes", /json/) ?? "application/json";
  const contents = contentsOf(spec, body.content ?? { [mediaType]: { schema: body.schema } });
  return {
    description: spec.text(body.description),
    required: body.required === true,
    headers: [],
    contents,
  };
}

function formOf(spec: Spec, operation: Operation, written: Data[]): Message | undefined {
  if (written.length === 0) return undefined;
  const fields = written.map((one) => parameterOf(spec, one));
  const required = fields.filter((field) => field.required).map(({ name }) => name);
  const properties = Object.fromEntries(fields.map(({ name, schema }) => [name, schema]));
  const isMultipart =
    written.some(({ type }) => type === "file") ||
    swaggerType(spec, operation, "consumes", /form/)?.startsWith("multipart");
  const mediaType = isMultipart ? "multipart/form-data" : "application/x-www-form-urlencoded";
  const contents = [{ mediaType, schema: { type: "object", properties, required }, examples: [] }];
  return { required: required.length > 0, headers: [], contents };
}

/** By status, in rising order, with `default` last. */
export function responsesOf(spec: Spec, operation: Operation): [status: string, response: Message][] {
  const mediaType = swaggerType(spec, operation, "produces", /json/) ?? "application/json";
  const written = spec.entries(operation.data.responses).filter(([status]) => !status.startsWith("x-"));
  return written
    .sort(([one], [other]) => (one < other ? -1 : 1))
    .map(([status, { description, content, schema, examples, headers }]) => {
      const example = spec.table(examples)[mediaType];
      const inSwagger = (schema ?? example) === undefined ? {} : { [mediaType]: { schema, example } };
      const message = {
        description: spec.text(description),
        required: false,
        headers: spec
          .entries(headers)
          .map(([name, one]) => parameterOf(spec, { ...one, name, in: "header" })),
        contents: contentsOf(spec, content ?? inSwagger),
      };
      return [status, message];
    });
}
