import type { Problem } from "@marquetry/core";
import { diagnose, nearest } from "@marquetry/core/kit";
import type { SiteFolder } from "@marquetry/site-model";
import { badConfiguration } from "@marquetry/source-kit";
import * as v from "valibot";
import { type PluginEntry, placeInEntry } from "./plugin-entries.ts";

type Schema = v.GenericSchema | v.GenericSchemaAsync;

/** Undefined for anything else that is called `options`, which a plugin may have for its own ends. */
export function schemaIn(owner: unknown): Schema | undefined {
  const { options } = Object(owner);
  return options?.kind === "schema" && "~run" in options ? options : undefined;
}

/** An entry's options as the schema gives them back. Throws with each bad one at its line. */
export async function checkOptions(folder: SiteFolder, entry: PluginEntry, schema: Schema): Promise<unknown> {
  reportUnknownOptions(folder, entry, schema);
  const result = await v.safeParseAsync(schema, entry.options ?? {});
  if (result.success) return result.output;
  for (const issue of result.issues) {
    const keys = (issue.path ?? []).map(({ key }) => String(key));
    const subject = keys.length > 0 ? `The option \`${keys.join(".")}\`` : "The table of options";
    const fault = issue.input === undefined ? "is missing" : `does not fit: ${issue.message}`;
    report(folder, entry, keys, {
      id: "config-invalid-value",
      severity: "error",
      message: `${subject} of \`${entry.use}\` ${fault.replace(/\.$/, "")}.`,
      hint: `Give one that the plugin accepts, as in \`{ use = "${entry.use}", options = { … } }\`.`,
    });
  }
  throw badConfiguration(entry.configuration, folder.diagnostics);
}

/** For a plugin that is no function, and so would never see them. */
export function refuseOptions(folder: SiteFolder, entry: PluginEntry): void {
  if (Object.keys(entry.options ?? {}).length === 0) return;
  report(folder, entry, [], {
    id: "config-invalid-value",
    severity: "error",
    message: `The plugin \`${entry.use}\` takes no options.`,
    hint: "Remove them, or make its default export a function of them.",
  });
  throw badConfiguration(entry.configuration, folder.diagnostics);
}

/** Valibot's `object` drops a key that it does not know without a word. */
function reportUnknownOptions(folder: SiteFolder, entry: PluginEntry, schema: Schema): void {
  if (schema.type !== "object" || !("entries" in schema)) return;
  const known = Object.keys(Object(schema.entries));
  for (const key of Object.keys(entry.options ?? {})) {
    if (known.includes(key)) continue;
    const meant = nearest(key, known);
    report(folder, entry, [key], {
      id: "config-unknown-key",
      message: `\`${key}\` is not an option of \`${entry.use}\`, and has no effect.`,
      hint: meant ? `Did you mean \`${meant}\`?` : `Its options are ${known.join(", ")}.`,
    });
  }
}

function report(folder: SiteFolder, entry: PluginEntry, keys: string[], problem: Problem): void {
  const at = placeInEntry(folder, entry, ["options", ...keys]);
  folder.diagnostics.push(diagnose(problem, entry.configuration, at));
}
