import { bounded } from "../schema/bounded.ts";
import { sampleOf, writtenExample } from "../schema/sample.ts";
import { shapeOf } from "../schema/shape.ts";
import { typeNameOf } from "../schema/type-name.ts";
import { allowedValues } from "../schema/variants.ts";
import { type Credential, securityOf, serversOf } from "../spec/access.ts";
import { bodyOf, type Content, type Parameter, parametersOf } from "../spec/messages.ts";
import type { Operation } from "../spec/operations.ts";
import type { Spec } from "../spec/spec.ts";

/** All that is needed to send an operation's request, as JSON. A page holds it in `data-request`. */
export interface ApiRequest {
  method: string;
  /** With `{name}` for each parameter in it. */
  path: string;
  servers: string[];
  /** Alternatives, each with all the credentials that it needs. */
  security: Pick<Credential, "scheme" | "kind" | "in" | "name" | "prefix">[][];
  parameters: RequestParameter[];
  body?: { mediaType: string; required: boolean; example: unknown };
}

export interface RequestParameter extends Omit<Parameter, "schema"> {
  type: string;
  /** The author's example, or for a required parameter its default or first allowed value. */
  example?: unknown;
  options?: unknown[];
}

const MOST_OPTIONS = 100;
const MOST_PARAMETERS = 100;

export function requestOf(spec: Spec, operation: Operation): ApiRequest {
  const body = bodyOf(spec, operation);
  const content = body?.contents[0];
  const parameters = parametersOf(spec, operation).slice(0, MOST_PARAMETERS);
  return {
    method: operation.method,
    path: operation.path,
    servers: serversOf(spec, operation).map(({ url }) => url),
    security: securityOf(spec, operation).map((needs) =>
      needs.map(({ scopes, description, addresses, ...carrier }) => carrier),
    ),
    parameters: parameters.map((parameter) => requestParameter(spec, parameter)),
    body: content && {
      mediaType: content.mediaType,
      required: body.required,
      example: exampleOf(spec, content, "request"),
    },
  };
}

export function exampleOf(
  spec: Spec,
  { examples, schema }: Content,
  direction: "request" | "response",
): unknown {
  return bounded(
    examples[0]?.value ?? (schema === undefined ? undefined : sampleOf(spec, schema, direction)),
  );
}

function requestParameter(spec: Spec, { schema, ...parameter }: Parameter): RequestParameter {
  const shape = shapeOf(spec, schema);
  const options = allowedValues(shape);
  const made = parameter.required ? sampleOf(spec, schema, "request") : undefined;
  const isMeaningless = parameter.in === "path" && (made === "string" || made === 0);
  return {
    ...parameter,
    type: typeNameOf(spec, shape),
    example: bounded(writtenExample(shape) ?? (isMeaningless ? undefined : made)),
    options: options.length > 0 && options.length <= MOST_OPTIONS ? options.map(bounded) : undefined,
  };
}
