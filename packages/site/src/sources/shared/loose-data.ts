import {
  depthFault,
  diagnose,
  hintForPasted,
  isRecord,
  readYaml,
  scalarText,
} from "@marquetry/core/internal";
import * as v from "valibot";
import { type SiteSettings, settingsSchema } from "../../config/settings.ts";
import type { SiteFolder } from "../../folder/site-folder.ts";

/** Another tool's data, in which any value may have any shape. */
export type Data = Record<string, unknown>;

const COMMENT_LINE = /^[ \t]*\/[/*]/m;

export const dataOf = (value: unknown): Data => (isRecord(value) ? value : {});
export const listOf = (value: unknown): unknown[] =>
  value === undefined || value === null ? [] : [value].flat();
export const stringsOf = (value: unknown): string[] =>
  listOf(value).filter((item) => typeof item === "string");

export function stringOf(value: unknown): string | undefined {
  return scalarText(value)?.trim() || undefined;
}

export function numberOf(value: unknown): number | undefined {
  const number = Number(stringOf(value));
  return Number.isFinite(number) ? number : undefined;
}

/** Reads `TITLE` and `Title` as `title`. For tables whose keys are a tool's, never the author's own names. */
export function withUsualKeys(data: Data): Data {
  const entries = Object.entries(data).map(([key, value]) => {
    const usual = /[a-z]/.test(key)
      ? key.replace(/^[A-Z]/, (first) => first.toLowerCase())
      : key.toLowerCase();
    return [Object.hasOwn(data, usual) ? key : usual, value];
  });
  return Object.fromEntries(entries);
}

/** A JSON or YAML file. If it cannot be read, the reason is among the folder's diagnostics. */
export function readDataFile(folder: SiteFolder, file: string): unknown {
  const text = folder.readText(file);
  if (text === undefined) return undefined;
  const isJson = /\.json$/i.test(file);
  try {
    if (isJson) return unlessTooDeep(JSON.parse(text), folder, file);
  } catch {
    // The YAML reader takes a comma too many, and knows the line of any other fault.
  }
  const { data, diagnostics } = readYaml(text, file, 1, false);
  const fault = diagnostics.find(({ severity }) => severity === "error");
  if (!fault) return data;
  if (fault.id === "limit-data-depth") {
    folder.diagnostics.push(fault);
    return undefined;
  }
  const message = `This file is not valid ${isJson ? "JSON" : "YAML"}, so it was not read.`;
  const hint =
    hintForPasted(text) ??
    (COMMENT_LINE.test(text)
      ? "Remove the comments that start with `//` or `/*`."
      : "Check the brackets, commas, quotes and indentation near this line.");
  const place = { line: fault.line ?? 1, column: 1 };
  folder.diagnostics.push(diagnose({ id: "config-invalid", severity: "error", message, hint }, file, place));
  return undefined;
}

function unlessTooDeep(data: unknown, folder: SiteFolder, file: string): unknown {
  const fault = depthFault(data, file);
  if (fault) folder.diagnostics.push(fault);
  return fault ? undefined : data;
}

/** Those of another tool's values that fit our settings. */
export function fittingSettings(values: { [Key in keyof SiteSettings]?: unknown }): SiteSettings {
  const fitting = Object.entries(values)
    .filter(([, value]) => value !== undefined && value !== "")
    .map(([key, value]) => v.safeParse(settingsSchema, { [key]: value }))
    .map((result) => (result.success ? result.output : {}));
  return Object.assign({}, ...fitting);
}
