import { depthFault, diagnose, hasErrors, hintForPasted, readToml, readYaml } from "@marquetry/core/kit";
import type { SiteFolder } from "@marquetry/site-model";
import { badConfiguration } from "../settings/read-settings.ts";

const COMMENT_LINE = /^[ \t]*\/[/*]/m;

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

/** A TOML configuration, with the line of each key. Throws if it cannot be read. */
export function readTomlFile(folder: SiteFolder, file: string): ReturnType<typeof readToml> {
  const source = folder.readText(file);
  if (source === undefined) throw badConfiguration(file, folder.diagnostics);
  const toml = readToml(source, file);
  if (hasErrors(toml.diagnostics)) throw badConfiguration(file, toml.diagnostics);
  folder.diagnostics.push(...toml.diagnostics);
  return toml;
}
