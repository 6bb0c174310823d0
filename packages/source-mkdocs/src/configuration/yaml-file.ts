import { createRequire } from "node:module";
import type { Problem } from "@marquetry/core";
import { aliasFault, depthFault, diagnose, hintForPasted, isRecord } from "@marquetry/core/kit";
import type { SiteFolder } from "@marquetry/site-model";
import { badConfiguration, type Data, withUsualKeys } from "@marquetry/source-kit";
import type { Document, LineCounter, Node } from "yaml";

export interface YamlFile {
  data: Data;
  /** Whether a key or a value is written in this file. */
  mentions(text: string): boolean;
  /** Reports at the line of a key or a value. */
  report(problem: Problem, text: string): void;
}

const PYTHON_TAG = /^tag:yaml\.org,2002:python\/[\w/]+:(.*)/;
const UNDER_INDENTED = /sufficiently indented|^Missing closing ['"]quote/;
const MOST_INDENTED_LINES = 200;
const DEEP_INDENT = " ".repeat(40);
/** How many levels of keys below a setting are a tool's own. Any others may be an author's labels and paths. */
const LEVELS_OF_SETTINGS = new Map([
  ["theme", 1],
  ["plugins", 2],
  ["markdown_extensions", 2],
  ["languages", 1],
  ["custom_fences", 1],
  ["sort", 1],
]);

let library: typeof import("yaml") | undefined;

function yaml(): typeof import("yaml") {
  library ??= createRequire(import.meta.url)("yaml") as typeof import("yaml");
  return library;
}

/** Reads YAML with MkDocs's tags, and runs nothing. Throws if it is not a table of settings. */
export function readYamlFile(folder: SiteFolder, file: string): YamlFile {
  const text = folder.readText(file);
  if (text === undefined) throw badConfiguration(file, folder.diagnostics);
  const { document, lineCounter } = parseLeniently(text);

  function reportAt(problem: Problem, offset = 0): void {
    const { line, col } = lineCounter.linePos(offset);
    folder.diagnostics.push(diagnose(problem, file, { line: line || 1, column: col || 1 }));
  }
  function fail(reason: string, offset?: number): never {
    const message = `This is not valid YAML: ${reason.replace(/\.$/, "")}.`;
    const hint =
      hintForPasted(text ?? "") ?? "Check the indentation, and quote values that hold punctuation.";
    reportAt({ id: "config-syntax", severity: "error", message, hint }, offset);
    throw badConfiguration(file, folder.diagnostics);
  }
  function orFail<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (cause) {
      return fail((cause as Error).message.split("\n")[0] ?? "");
    }
  }

  const [error] = document.errors;
  if (error) fail(error.message, error.pos[0]);
  const fault = aliasFault(document);
  if (fault) fail(fault.reason, fault.offset);
  // Before any visit, whose time grows with the square of the depth.
  const tooDeep = depthFault(
    orFail(() => document.toJS({ maxAliasCount: -1 })),
    file,
  );
  if (tooDeep) {
    folder.diagnostics.push(tooDeep);
    throw badConfiguration(file, folder.diagnostics);
  }
  const offsets = offsetsOfScalars(document);
  orFail(() => replaceTags(document));
  const data: unknown = orFail(() => document.toJS({ maxAliasCount: -1 })) ?? {};
  if (!isRecord(data)) return fail("it should have settings, as in `site_name: My docs`");
  return {
    data: withUsualKeysDown(data, 1) as Data,
    mentions: (written) => offsets.has(written),
    report: (problem, written) => reportAt(problem, offsets.get(written)),
  };
}

function withUsualKeysDown(value: unknown, levels: number): unknown {
  if (levels === 0) return value;
  if (Array.isArray(value)) return value.map((item) => withUsualKeysDown(item, levels));
  if (!isRecord(value)) return value;
  const entries = Object.entries(withUsualKeys(value)).map(([key, inner]) => [
    key,
    withUsualKeysDown(inner, LEVELS_OF_SETTINGS.get(key) ?? levels - 1),
  ]);
  return Object.fromEntries(entries);
}

function parse(text: string): { document: Document; lineCounter: LineCounter } {
  const lineCounter = new (yaml().LineCounter)();
  const options = { lineCounter, merge: true, uniqueKeys: false, prettyErrors: false, strict: false };
  return { document: yaml().parseDocument(text, { ...options, logLevel: "error" }), lineCounter };
}

/** Python's YAML lets brackets and quotes run on at any indentation, which the standard does not. */
function parseLeniently(text: string): ReturnType<typeof parse> {
  const asWritten = parse(text);
  const lines = text.split("\n");
  let parsed = asWritten;
  for (let count = 0; count < MOST_INDENTED_LINES; count++) {
    const [error] = parsed.document.errors;
    if (!error) return parsed;
    const { line, col } = parsed.lineCounter.linePos(error.pos[0]);
    const isPastText = lines[line - 1]?.slice(0, col - 1).trim() !== "";
    const next = lines.findIndex((one, index) => index >= line - Number(!isPastText) && one.trim() !== "");
    if (!UNDER_INDENTED.test(error.message) || next < 0 || lines[next]?.startsWith(DEEP_INDENT)) break;
    lines[next] = DEEP_INDENT + lines[next];
    parsed = parse(lines.join("\n"));
  }
  return asWritten;
}

/** Where each text is first written. A key at the top comes before any other use of its name. */
function offsetsOfScalars(document: Document): Map<string, number | undefined> {
  const offsets = new Map<string, number | undefined>();
  yaml().visit(document, {
    Scalar(role, { value, range }, path) {
      const isTopKey = role === "key" && path.length === 3;
      if (isTopKey || !offsets.has(String(value))) offsets.set(String(value), range?.[0]);
      if (isTopKey) offsets.set(String(value).toLowerCase(), range?.[0]);
    },
  });
  return offsets;
}

function replaceTags(document: Document): void {
  yaml().visit(document, {
    Value(role, node) {
      // A label such as `3.10` is not a number.
      if (role === "key" && yaml().isScalar(node) && typeof node.value === "number") node.value = node.source;
      const value = valueOfTagged(node, document);
      if (value === undefined) return undefined;
      return Object.assign(document.createNode(value), { anchor: node.anchor });
    },
  });
}

/** A Python name is its text, and a call is `{ python, kwds }`. Undefined for any other node. */
function valueOfTagged(node: Node, document: Document): unknown {
  const { tag = "" } = node;
  const python = PYTHON_TAG.exec(tag)?.[1];
  if (python === undefined && !tag.startsWith("!")) return undefined;
  const written: unknown = node.toJS(document, { maxAliasCount: -1 });
  if (python !== undefined) return isRecord(written) ? { ...written, python } : python;
  if (tag === "!ENV") return fromEnvironment([written].flat());
  if (tag === "!relative") return written || "$page_dir";
  return typeof written === "string" ? `${tag} ${written}` : undefined;
}

/** The first variable that is set. Of several entries, the last is the default. */
function fromEnvironment(entries: unknown[]): unknown {
  const names = entries.length > 1 ? entries.slice(0, -1) : entries;
  const value = names.map((name) => process.env[String(name)]).find((set) => typeof set === "string");
  if (value === undefined) return entries.length > 1 ? entries.at(-1) : null;
  if (/^(?:true|false)$/i.test(value)) return value.toLowerCase() === "true";
  return value === "" ? null : value;
}
