import { diagnose, readYaml } from "@marquetry/core";
import * as v from "valibot";
import { type SiteSettings, settingsSchema } from "../../config/settings.ts";
import type { SiteFolder } from "../../folder/site-folder.ts";

/** Another tool's data, in which any value may have any shape. */
export type Data = Record<string, unknown>;

export const isData = (value: unknown): value is Data =>
  typeof value === "object" && value !== null && !Array.isArray(value);
export const dataOf = (value: unknown): Data => (isData(value) ? value : {});
export const listOf = (value: unknown): unknown[] =>
  value === undefined || value === null ? [] : [value].flat();
export const stringsOf = (value: unknown): string[] =>
  listOf(value).filter((item) => typeof item === "string");

export function stringOf(value: unknown): string | undefined {
  return typeof value === "string" || typeof value === "number"
    ? String(value).trim() || undefined
    : undefined;
}

export function numberOf(value: unknown): number | undefined {
  const number = Number(stringOf(value));
  return Number.isFinite(number) ? number : undefined;
}

/** A JSON or YAML file. If it cannot be read, the reason is among the folder's diagnostics. */
export function readDataFile(folder: SiteFolder, file: string): unknown {
  const text = folder.readText(file);
  if (text === undefined) return undefined;
  const isJson = /\.json$/i.test(file);
  try {
    if (isJson) return JSON.parse(text);
  } catch {
    // The YAML reader takes a comma too many, and knows the line of any other fault.
  }
  const { data, diagnostics } = readYaml(text, file, 1, false);
  const fault = diagnostics.find(({ severity }) => severity === "error");
  if (!fault) return data;
  const message = `This file is not valid ${isJson ? "JSON" : "YAML"}, so it was not read.`;
  const hint = "Check the brackets, commas, quotes and indentation near this line.";
  const place = { line: fault.line ?? 1, column: 1 };
  folder.diagnostics.push(diagnose({ id: "config-invalid", severity: "error", message, hint }, file, place));
  return undefined;
}

/** Those of another tool's values that fit our settings. */
export function fittingSettings(values: { [Key in keyof SiteSettings]?: unknown }): SiteSettings {
  const fitting = Object.entries(values)
    .filter(([, value]) => value !== undefined && value !== "")
    .map(([key, value]) => v.safeParse(settingsSchema, { [key]: value }))
    .map((result) => (result.success ? result.output : {}));
  return Object.assign({}, ...fitting);
}
