import type { Props, PropValue } from "../tree/nodes.ts";

const SIMPLE_NAME = /^[\p{L}\p{N}_-]+$/u;
const KEY = /^[\p{L}_@$][\p{L}\p{N}_.:@$-]*$/u;

/** The `{…}` that `readAttributes` reads back as these props, or "" if there are none. */
export function writeAttributes(props: Props): string {
  const { id, classes, ...rest } = props;
  const parts: string[] = [];
  const isSimple = (value: unknown): boolean => typeof value === "string" && SIMPLE_NAME.test(value);
  if (isSimple(id)) parts.push(`#${id}`);
  else if (id !== undefined) parts.push(`id=${writeValue(id)}`);
  if (Array.isArray(classes) && classes.every(isSimple)) parts.push(...classes.map((name) => `.${name}`));
  else if (classes !== undefined) parts.push(`classes=${writeValue(classes)}`);

  for (const [key, value] of Object.entries(rest)) {
    if (value === undefined || !KEY.test(key)) continue;
    // A list that starts with a bare word would be taken for prose.
    parts.push(value === true && parts.length > 0 ? key : `${key}=${writeValue(value)}`);
  }
  return parts.length > 0 ? `{${parts.join(" ")}}` : "";
}

function writeValue(value: PropValue): string {
  if (typeof value !== "string") return JSON.stringify(value);
  const escaped = value
    .replace(/["\\]|&(?=#)/g, "\\$&")
    .replace(/[\n\r`]/g, (character) => `&#${character.charCodeAt(0)};`);
  return `"${escaped}"`;
}
