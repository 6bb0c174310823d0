import { element } from "./element.ts";
import type { TryForm } from "./form-data.ts";

const TEXT = /^$|^text\/|json|xml|yaml|javascript|urlencoded/i;
const LONGEST_SHOWN_BYTES = 500_000;
const JSON_TOKEN = /"(?:[^"\\]|\\.)*"|\{\s*\}|\[\s*\]|[{}[\],:]|[^\s{}[\],:"]+/g;

/** A response's body and headers. What a server says is shown as text, and never run. */
export async function viewOf(response: Response, { words }: TryForm): Promise<HTMLElement[]> {
  const lines = [...response.headers].map(([name, value]) => `${name}: ${value}`);
  const summary = element("summary", {}, words.try_headers);
  const headers = element("details", {}, summary, element("pre", { dir: "ltr" }, lines.join("\n")));
  const blob = await response.blob();
  if (blob.size === 0) return [headers];
  if (TEXT.test(blob.type) && blob.size <= LONGEST_SHOWN_BYTES) {
    const text = await blob.text();
    return [element("pre", { dir: "ltr" }, blob.type.includes("json") ? indented(text) : text), headers];
  }
  // With its own type, a page that was opened from this address would run as a page of the site.
  const href = URL.createObjectURL(new Blob([blob], { type: "application/octet-stream" }));
  const download = `response.${/\/(\w+)/.exec(blob.type)?.[1] ?? "bin"}`;
  return [element("p", {}, element("a", { href, download }, words.try_download)), headers];
}

/** Token by token, since parsing and writing it again would round a long id. */
function indented(text: string): string {
  try {
    JSON.parse(text);
  } catch {
    return text;
  }
  let depth = 0;
  const newLine = (): string => `\n${"  ".repeat(depth)}`;
  const pieces = (text.match(JSON_TOKEN) ?? []).map((token) => {
    if (token === "{" || token === "[") depth++;
    if (token === "}" || token === "]") {
      depth--;
      return newLine() + token;
    }
    if (token === ":") return ": ";
    return ["{", "[", ","].includes(token) ? token + newLine() : token;
  });
  return pieces.join("");
}
