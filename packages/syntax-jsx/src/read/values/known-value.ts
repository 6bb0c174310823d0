import type { PropValue, ReadContext } from "@marquetry/core";
import { literalOf } from "../expression.ts";
import { declare } from "./declarations.ts";
import { assetAddress, isAsset, isRaw, pathOf, readModule } from "./modules.ts";
import { emptyScope, type Imported, scopeOf } from "./scope.ts";
import { splitOutside } from "./script.ts";

const PATH = /^[A-Za-z_$][\w$]*(?:\??\.[\w$]+)*$/;
const ADDRESS_CALL = /^(require|useBaseUrl)\(\s*["'`]([^"'`$]+)["'`],?\s*\)(?:\.default|\.src)*$/;
const ENTRY = /^(["']?)([\w$-]+)\1\s*:([\s\S]+)$/;
const HOLDS_VALUES = /\.(?:mdx?|json|[jt]sx?)$/i;
const DEEPEST = 8;

type Value = PropValue | undefined;

/**
 * What an expression at `at` says, if that can be told without running it: a literal, a name that stands for
 * one, the address of a file, or a list, object or template of those.
 */
export function knownValue(expression: string, context: ReadContext, at: number, depth = 0): Value {
  const text = expression.trim();
  const literal = literalOf(text);
  if (literal !== undefined || depth > DEEPEST) return literal;
  const inner = (part: string): Value => knownValue(part, context, at, depth + 1);

  if (PATH.test(text)) return valueOfPath(text.split(/\??\./), context, at);
  const [, callee, path] = ADDRESS_CALL.exec(text) ?? [];
  if (path !== undefined && callee === "require")
    return valueOfImport({ module: path, name: "default" }, context, at);
  if (path !== undefined) return /^(?:\w+:|\/)/.test(path) ? path : `/${path}`;

  const inside = text.slice(1, -1);
  if (/^`[^`]*`$/.test(text)) return fillTemplate(inside, inner);
  if (text.startsWith("[") && text.endsWith("]")) {
    const items = splitOutside(inside, ",").map(inner);
    return items.every((item) => item !== undefined) ? items : undefined;
  }
  return text.startsWith("{") && text.endsWith("}") ? readObject(inside, inner) : undefined;
}

function fillTemplate(template: string, read: (part: string) => Value): Value {
  const pieces = template
    .split(/\$\{([^{}]*)\}/)
    .map((piece, index) => (index % 2 === 0 ? literalOf(`\`${piece}\``) : read(piece)));
  return pieces.every(isText) ? pieces.join("") : undefined;
}

function readObject(inside: string, read: (part: string) => Value): Value {
  const entries = splitOutside(inside, ",").map((entry) => {
    const [, , key = entry, value = entry] = ENTRY.exec(entry) ?? [];
    return [key, read(value)] as const;
  });
  return entries.every(([, value]) => value !== undefined)
    ? (Object.fromEntries(entries) as Value)
    : undefined;
}

function valueOfPath([name = "", ...keys]: string[], context: ReadContext, at: number): Value {
  const scope = scopeOf(context);
  const imported = scope.imports.get(name);
  if (imported && isAsset(imported.module)) return assetAddress(imported.module);

  let value = imported ? valueOfImport(imported, context, at) : scope.values.get(name);
  if (value === undefined && /^front[mM]atter$/.test(name)) value = context.frontmatter as Value;
  return keys.reduce(member, value);
}

function member(value: Value, key: string): Value {
  const hasMembers = typeof value === "object" && value !== null;
  return hasMembers && Object.hasOwn(value, key) ? (value as Record<string, Value>)[key] : undefined;
}

function valueOfImport({ module, name }: Imported, context: ReadContext, at: number): Value {
  if (isAsset(module)) return assetAddress(module);
  if (isRaw(module)) return readModule(module, context, at)?.text;
  const path = pathOf(module, context);
  if (path === undefined || !HOLDS_VALUES.test(path)) return undefined;
  if (name === "default" && !path.toLowerCase().endsWith(".json")) return undefined;

  const exported = exportsOf(module, context, at);
  return name === "default" || name === "*" ? exported : member(exported, name);
}

function exportsOf(module: string, context: ReadContext, at: number): Value {
  const known = context.memory("jsx:exports", () => new Map<string, Value>());
  const key = `${context.file}\n${module}`;
  if (known.has(key)) return known.get(key);
  const file = readModule(module, context, at);
  // Core hands out no text while it only asks whether a line is a marker.
  if (!file?.text) return undefined;
  const scope = emptyScope();
  declare(file.text, scope);
  known.set(
    key,
    module.toLowerCase().endsWith(".json") ? literalOf(file.text) : Object.fromEntries(scope.values),
  );
  return known.get(key);
}

export function isText(value: unknown): value is string | number {
  return typeof value === "string" || typeof value === "number";
}
