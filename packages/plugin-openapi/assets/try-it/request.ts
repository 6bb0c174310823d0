import type { Control, Controls } from "./controls.ts";
import type { TryField, TryForm } from "./form-data.ts";

/** The request that a form describes. It throws where a browser would not send what was typed. */
export function requestOf(form: TryForm, controls: Controls, signal: AbortSignal): Request {
  const headers = new Headers();
  const query = new URLSearchParams();
  let path = form.path;
  const put = (place: string, name: string, value: string): void =>
    place === "query" ? query.append(name, value) : headers.set(name, value);

  for (const [field, { value }] of controls.parameters) {
    if (field.in === "path") path = path.replaceAll(`{${field.name}}`, encodeURIComponent(value));
    else for (const [name, item] of pairsOf(field, value)) put(field.in, name, item);
  }
  for (const [{ name, in: place, scheme }, secret, user] of controls.credentials) {
    if (secret.value === "" && !user?.value) continue;
    const token = user ? base64(`${user.value}:${secret.value}`) : secret.value.trim();
    const hasScheme = !scheme || token.toLowerCase().startsWith(`${scheme.toLowerCase()} `);
    put(place, name, hasScheme ? token : `${scheme} ${token}`);
  }

  const url = new URL(controls.server.value.trim().replace(/\/+$/, "") + path, location.href);
  for (const [name, value] of query) url.searchParams.append(name, value);
  const body = bodyOf(form, controls);
  // The browser names the boundary of a multipart body itself.
  if (form.body && body !== undefined && !(body instanceof FormData))
    headers.set("Content-Type", form.body.type);
  const method = form.method.toUpperCase();
  return new Request(url, { method, headers, body, signal, credentials: "omit", cache: "no-store" });
}

function pairsOf({ name, joiner, members }: TryField, typed: string): [string, string][] {
  if (typed === "") return [];
  if (members && typed.trimStart().startsWith("{")) {
    const entries = Object.entries(JSON.parse(typed));
    return entries.map(([key, value]) => [members === "deep" ? `${name}[${key}]` : key, String(value)]);
  }
  if (joiner === undefined) return [[name, typed]];
  const items = typed.split(",").map((item) => item.trim());
  return joiner === "repeat" ? items.map((item) => [name, item]) : [[name, items.join(joiner)]];
}

function bodyOf({ body }: TryForm, { text, fields }: Controls): BodyInit | undefined {
  if (!body?.fields) return text?.value || undefined;
  if (body.type.includes("x-www-form-urlencoded"))
    return new URLSearchParams(fields.flatMap(([field, { value }]) => pairsOf(field, value)));
  if (!body.type.startsWith("multipart/")) return fileIn(fields[0]?.[1]);
  const data = new FormData();
  for (const [field, control] of fields) {
    const file = fileIn(control);
    if (file) data.append(field.name, file);
    else for (const [name, value] of pairsOf(field, control.value)) data.append(name, value);
  }
  return data;
}

function fileIn(control: Control | undefined): File | undefined {
  return control instanceof HTMLInputElement ? control.files?.[0] : undefined;
}

function base64(text: string): string {
  return btoa(String.fromCharCode(...new TextEncoder().encode(text)));
}
