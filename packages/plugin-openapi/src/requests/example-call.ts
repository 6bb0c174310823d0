import { isRecord } from "@marquetry/core/kit";
import { valueText } from "../schema/bounded.ts";
import type { ApiRequest, RequestParameter } from "./request.ts";

export type Pair = [name: string, value: string];

/** One request with every value filled in, which each language then spells. */
export interface Call {
  method: string;
  url: string;
  headers: Pair[];
  body?:
    | { kind: "json"; value: unknown }
    | { kind: "form" | "multipart"; fields: Pair[] }
    | { kind: "text"; text: string };
}

/** With the required parameters, and the first way to authenticate. */
export function exampleCall({ method, path, servers, security, parameters, body }: ApiRequest): Call {
  const credentials = security.find((needs) => needs.length > 0) ?? [];
  const pairsIn = (place: string): Pair[] => [
    ...credentials
      .filter((one) => one.in === place)
      .map(({ name, prefix }): Pair => [name, secretFor(prefix)]),
    ...parameters.filter((one) => one.in === place && one.required).flatMap(pairsOf),
  ];
  const filledPath = path.replace(/\{([^{}]*)\}/g, (whole, name: string) => {
    const example = parameters.find((one) => one.in === "path" && one.name === name)?.example;
    return example === undefined ? whole : encodeURIComponent(joined(example, ",").replace(/\p{Cs}/gu, ""));
  });
  const query = String(new URLSearchParams(pairsIn("query")));
  const cookies = pairsIn("cookie").map((pair) => pair.join("="));
  const sent = body && sentBody(body.mediaType, body.example);

  const headers = new Map(pairsIn("header").reverse());
  const all: Pair[] = [...headers].reverse();
  if (cookies.length > 0) all.push(["Cookie", cookies.join("; ")]);
  const hasType = all.some(([name]) => name.toLowerCase() === "content-type");
  if (body && sent?.kind !== "multipart" && !hasType) all.push(["Content-Type", body.mediaType]);
  const [server = ""] = servers;
  const origin = /^[\w{}+]+:\/\//.test(server)
    ? ""
    : server.startsWith("//")
      ? "https:"
      : "https://example.com";
  const url = origin + server + filledPath + (query && (path.includes("?") ? "&" : "?") + query);
  return { method, url, headers: all, body: sent };
}

function secretFor(prefix: string): string {
  if (prefix === "") return "YOUR_API_KEY";
  return prefix + (prefix === "Basic " ? "YOUR_BASE64_CREDENTIALS" : "YOUR_TOKEN");
}

const joined = (value: unknown, separator: string): string => [value].flat().map(valueText).join(separator);

function pairsOf({ name, example = "", separator, isDeep, in: place }: RequestParameter): Pair[] {
  if (place !== "query") return [[name, joined(example, ",")]];
  if (isRecord(example))
    return Object.entries(example).map(([key, value]) => [
      isDeep ? `${name}[${key}]` : key,
      valueText(value),
    ]);
  return separator ? [[name, joined(example, separator)]] : repeated(name, example);
}

const repeated = (name: string, value: unknown): Pair[] =>
  [value].flat().map((item) => [name, valueText(item)]);

function sentBody(mediaType: string, example: unknown): Call["body"] {
  if (example === undefined) return undefined;
  if (/form/.test(mediaType) && isRecord(example)) {
    const fields = Object.entries(example).flatMap(([name, value]) => repeated(name, value));
    return { kind: mediaType.startsWith("multipart") ? "multipart" : "form", fields };
  }
  const isJsonText = typeof example === "string" && /^\s*[[{]/.test(example);
  if (/json|\*\/\*/.test(mediaType) && !isJsonText) return { kind: "json", value: example };
  return { kind: "text", text: valueText(example) };
}
