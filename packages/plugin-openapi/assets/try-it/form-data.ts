import type { ApiRequest, RequestParameter } from "../../src/requests/request.ts";
import type { TryWords } from "../../src/try-it/offer.ts";

/** All that the form of one operation needs. */
export interface TryForm {
  method: string;
  /** With `{name}` for each parameter in it. */
  path: string;
  /** Their variables have their default values. */
  servers: string[];
  credentials: TryCredential[];
  parameters: TryField[];
  body?: TryBody;
  words: TryWords;
}

export interface TryField {
  name: string;
  in: string;
  required?: boolean;
  value?: string;
  hint?: string;
  choices?: string[];
  /** For a list, which is typed with commas: what joins its items, or `repeat` to send each under the name. */
  joiner?: string;
  /** An object, which is typed as JSON: whether each member is sent as `key`, or as `name[key]`. */
  members?: "flat" | "deep";
  isFile?: boolean;
}

export interface TryCredential {
  name: string;
  in: string;
  /** What stands before it in the header, as in `Bearer`. `Basic` asks for a name and a password. */
  scheme?: string;
}

/** It has `fields` if it is a form, or a file alone. Otherwise it is typed as text. */
interface TryBody {
  type: string;
  text?: string;
  fields?: TryField[];
}

/** What an example has in the place of a file. */
const FILE = "<file>";

export function formOf(request: ApiRequest, words: TryWords): TryForm {
  const { method, path, servers, security, parameters, body } = request;
  // The reader fills in whichever alternative they have, and an empty field is not sent.
  const credentials = security
    .flat()
    .flatMap(({ name, in: place, prefix }): TryCredential[] =>
      place ? [{ name, in: place, scheme: prefix.trim() || undefined }] : [],
    );
  const distinct = [...new Map(credentials.map((one) => [JSON.stringify(one), one])).values()];
  const fields = parameters.map(fieldOf);
  const undeclared = [...path.matchAll(/\{([^{}]+)\}/g)]
    .map(([, name = ""]): TryField => ({ name, in: "path", required: true }))
    .filter(({ name }) => !fields.some((field) => field.in === "path" && field.name === name));
  const sent = body && !/^(?:get|head)$/i.test(method) ? bodyOf(body, words) : undefined;
  return {
    method,
    path,
    servers,
    credentials: distinct,
    parameters: [...undeclared, ...fields],
    body: sent,
    words,
  };
}

function fieldOf(parameter: RequestParameter): TryField {
  const { name, in: place, required, type, example, options, separator, isDeep } = parameter;
  const isList = /\[\](?: \| null)?$|^array$/.test(type) || Array.isArray(example);
  const isObject = place === "query" && !/^(?:string|number|integer|boolean)\b/.test(type);
  const choices = options?.map(typed) ?? (type === "boolean" ? ["true", "false"] : undefined);
  const joiner = separator ?? (place === "query" ? "repeat" : ",");
  return {
    name,
    in: place,
    required,
    // An optional filter would narrow the answer without having been asked for.
    value: required ? typed(example) : "",
    hint: typed(example) || type,
    choices: isList ? undefined : choices,
    joiner: isList ? joiner : undefined,
    members: isDeep ? "deep" : isObject ? "flat" : undefined,
  };
}

function bodyOf({ mediaType, example }: NonNullable<ApiRequest["body"]>, words: TryWords): TryBody {
  const type = mediaType === "*/*" ? "application/json" : mediaType;
  if (example === FILE || /^(?:image|audio|video)\/|octet-stream|pdf$|zip$/.test(type))
    return { type, fields: [{ name: words.api_body, in: type, isFile: true }] };
  if (/^multipart\/|urlencoded/.test(type) && typeof example === "object" && example !== null) {
    const fields = Object.entries(example).map(([name, value]): TryField => {
      const isFile = [value].flat().includes(FILE);
      const isList = Array.isArray(value) && typeof value[0] !== "object";
      return { name, in: "body", value: typed(value), isFile, joiner: isList ? "repeat" : undefined };
    });
    return { type, fields };
  }
  const isText = typeof example === "string" && (!type.includes("json") || /^\s*[[{]/.test(example));
  return { type, text: isText ? example : JSON.stringify(example, null, 2) };
}

/** A value as a reader would type it. */
function typed(value: unknown): string {
  if (Array.isArray(value) && typeof value[0] !== "object") return value.join(", ");
  return typeof value === "object" ? JSON.stringify(value) : String(value ?? "");
}
