import { isRecord } from "@marquetry/core/kit";
import { FILE } from "../schema/sample.ts";
import type { Call, Pair } from "./example-call.ts";

export interface CodeSample {
  label: string;
  lang: string;
  source: string;
}

const quoted = (text: string): string => JSON.stringify(text);
const inShell = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;
const json = (value: unknown, indent = ""): string =>
  JSON.stringify(value, null, 2).replaceAll("\n", `\n${indent}`);

export function codeSamplesOf(call: Call): CodeSample[] {
  return [
    { label: "curl", lang: "bash", source: curl(call) },
    { label: "JavaScript", lang: "javascript", source: javascript(call) },
    { label: "Python", lang: "python", source: python(call) },
  ];
}

function curl({ method, url, headers, body }: Call): string {
  const verb = method === "HEAD" ? " --head" : method === "GET" && !body ? "" : ` -X ${method}`;
  const lines = [`curl${verb} ${inShell(url)}`, ...headers.map((pair) => `-H ${inShell(pair.join(": "))}`)];
  if (body?.kind === "json") lines.push(`-d ${inShell(json(body.value, "  "))}`);
  else if (body?.kind === "text")
    lines.push(body.text === FILE ? "--data-binary @file" : `--data-raw ${inShell(body.text)}`);
  else if (body) lines.push(...body.fields.map((field) => curlField(body.kind, field)));
  return lines.join(" \\\n  ");
}

function curlField(kind: string, [name, value]: Pair): string {
  if (kind === "form") return `--data-urlencode ${inShell(`${name}=${value}`)}`;
  return value === FILE ? `-F ${inShell(`${name}=@file`)}` : `--form-string ${inShell(`${name}=${value}`)}`;
}

function javascript({ method, url, headers, body }: Call): string {
  const before: string[] = [];
  const options = [`method: ${quoted(method)}`];
  const value = (text: string): string => (text === FILE ? "file" : quoted(text));
  if (headers.length > 0) options.push(`headers: ${json(Object.fromEntries(headers), "  ")}`);
  if (body?.kind === "json") options.push(`body: JSON.stringify(${json(body.value, "  ")})`);
  else if (body?.kind === "text") options.push(`body: ${value(body.text)}`);
  else if (body) {
    before.push(`const body = new ${body.kind === "form" ? "URLSearchParams" : "FormData"}();`);
    before.push(...body.fields.map(([name, text]) => `body.append(${quoted(name)}, ${value(text)});`), "");
    options.push("body");
  }
  const call = [
    `const response = await fetch(${quoted(url)}, {`,
    ...options.map((one) => `  ${one},`),
    "});",
  ];
  return [...before, ...call, "console.log(await response.text());"].join("\n");
}

function python({ method, url, headers, body }: Call): string {
  const isUsual = method !== "TRACE" && method !== "QUERY";
  const given = isUsual ? [quoted(url)] : [quoted(method), quoted(url)];
  const file = 'open("file", "rb")';
  if (headers.length > 0) given.push(`headers=${literal(Object.fromEntries(headers))}`);
  if (body?.kind === "json") given.push(`json=${literal(body.value)}`);
  else if (body?.kind === "text") given.push(`data=${body.text === FILE ? file : quoted(body.text)}`);
  else if (body) {
    const part = (text: string): string => (text === FILE ? file : `(None, ${quoted(text)})`);
    const spell = body.kind === "form" ? quoted : part;
    const rows = body.fields.map(([name, text]) => `        (${quoted(name)}, ${spell(text)}),\n`);
    given.push(`${body.kind === "form" ? "data" : "files"}=[\n${rows.join("")}    ]`);
  }
  const call = `response = requests.${isUsual ? method.toLowerCase() : "request"}(`;
  return [
    "import requests",
    "",
    call,
    ...given.map((one) => `    ${one},`),
    ")",
    "print(response.text)",
  ].join("\n");
}

/** A JSON value as Python writes it. */
function literal(value: unknown, indent = "    "): string {
  const inner = `${indent}    `;
  const block = (open: string, rows: string[], close: string): string =>
    rows.length === 0
      ? open + close
      : `${open}\n${rows.map((row) => `${inner}${row},\n`).join("")}${indent}${close}`;
  if (Array.isArray(value))
    return block(
      "[",
      value.map((item) => literal(item, inner)),
      "]",
    );
  if (isRecord(value))
    return block(
      "{",
      Object.entries(value).map(([key, item]) => `${quoted(key)}: ${literal(item, inner)}`),
      "}",
    );
  if (typeof value === "boolean") return value ? "True" : "False";
  return value === null || value === undefined ? "None" : JSON.stringify(value);
}
