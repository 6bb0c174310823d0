import { type Block, type Component, isComponent, type Node, textOf, titleOf } from "@marquetry/core";
import type { ApiEndpoint } from "@marquetry/site-model";
import { stringOf } from "@marquetry/source-kit";
import { FILE } from "../schema/sample.ts";
import type { ApiRequest, RequestParameter } from "./request.ts";

const PLACES = ["path", "query", "header"];
const BLANKS: [type: RegExp, value: unknown][] = [
  [/^file/i, FILE],
  [/\[\]$|^array/i, []],
  [/^(?:number|integer|int|float)/i, 0],
  [/^bool/i, true],
  [/^object/i, {}],
];

/** The request that a page's own fields describe. */
export function requestFrom({ method, path, servers, credential }: ApiEndpoint, blocks: Block[]): ApiRequest {
  const fields = blocks.flatMap(fieldsIn);
  const parameters = fields.filter(({ props }) => PLACES.includes(String(props.in))).map(parameterOf);
  const members = fields.filter(({ props }) => props.in === "body");
  const example = objectOf(members);
  const mediaType = Object.values(example).includes(FILE) ? "multipart/form-data" : "application/json";
  const needs = credential && { scheme: credential.name, kind: "", in: "header", ...credential };
  const isCredential = (one: RequestParameter): boolean =>
    one.in === "header" && one.name.toLowerCase() === credential?.name.toLowerCase();
  return {
    method,
    path,
    servers,
    security: needs ? [[needs]] : [],
    parameters: parameters.filter((one) => !isCredential(one)),
    body: members.length > 0 ? { mediaType, required: true, example } : undefined,
  };
}

/** The outermost fields. Those within one are its members. */
function fieldsIn(node: Node): Component[] {
  if (node.type === "component" && isComponent(node, "field")) return [node];
  const children: Node[] = "children" in node ? node.children : [];
  return children.flatMap(fieldsIn);
}

function nameOf(field: Component): string {
  const title = titleOf(field);
  return title ? textOf(title) : "";
}

function parameterOf(field: Component): RequestParameter {
  const { in: place, type, required, default: example } = field.props;
  return {
    name: nameOf(field),
    in: String(place),
    required: required === true || place === "path",
    type: stringOf(type) ?? "string",
    isDeep: false,
    example,
  };
}

function objectOf(fields: Component[]): Record<string, unknown> {
  return Object.fromEntries(fields.map((field) => [nameOf(field), exampleOf(field)]));
}

function exampleOf({ props, children }: Component): unknown {
  const blank = BLANKS.find(([type]) => type.test(String(props.type)))?.[1] ?? "string";
  const members = children.flatMap(fieldsIn);
  if (members.length > 0) return Array.isArray(blank) ? [objectOf(members)] : objectOf(members);
  if (typeof props.default !== "string" || typeof blank === "string") return props.default ?? blank;
  try {
    return JSON.parse(props.default);
  } catch {
    return props.default;
  }
}
