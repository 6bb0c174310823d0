import type { Diagnostic, Problem } from "@marquetry/core";
import { diagnose, hasErrors, isRecord, nearest, readToml } from "@marquetry/core/kit";
import type { SiteFolder } from "@marquetry/site-model";
import {
  basePath,
  isLenientSetting,
  SetupError,
  type SiteSettings,
  settingsSchema,
} from "@marquetry/site-model";
import * as v from "valibot";
import { repeatedKeys } from "./repeated-keys.ts";

const SCHEMAS = new Map<string, v.GenericSchema>(Object.entries(settingsSchema.entries));
const ALIASES = new Map([["repository", "repo"]]);
/** Settings whose value is a table, even in a flat file. */
const TABLES = new Set(["redirects", "rules", "banner", "words"]);
const WITHOUT_VALUE = /^\s*(?:"[^"]*"|[\w.-]+)\s*=\s*(?:#.*)?$/;

export interface SettingsFormat {
  /** Keys under a `[table]` count as keys at the top. */
  flat?: boolean;
  /** A value that does not fit is passed over with a warning, and does not stop the build. */
  lenient?: boolean;
}

/** Reads a TOML configuration file. Throws if it has errors. */
export function readSettings(folder: SiteFolder, file: string, format: SettingsFormat = {}): SiteSettings {
  const text = folder.readText(file);
  if (text === undefined) throw badConfiguration(file, folder.diagnostics);
  const toml = readToml(text, file);
  const diagnostics = [...toml.diagnostics];
  const settings: SiteSettings = {};

  function readKey(written: string, value: unknown, path: string): void {
    if (format.flat && !TABLES.has(path) && isRecord(value)) {
      for (const [key, inner] of Object.entries(value)) readKey(key, inner, `${path}.${key}`);
      return;
    }
    const line = Object.hasOwn(toml.lines, path) ? toml.lines[path] : undefined;
    const report = (problem: Problem) =>
      diagnostics.push(diagnose(problem, file, { line: line ?? 1, column: 1 }));
    const key = keyOf(written);
    const schema = SCHEMAS.get(key);
    if (!schema) {
      report(unknownKey(written));
    } else if (value !== "") {
      const result = v.safeParse(schema, value);
      if (result.success) Object.assign(settings, { [key]: result.output });
      else
        report(
          invalidValue(
            written,
            value,
            result.issues[0].message,
            isLenientSetting(key) ? { lenient: true } : format,
          ),
        );
    }
  }

  for (const [key, value] of Object.entries(toml.data)) readKey(key, value, key);
  // The reader of TOML passes over such a key, so it is looked for in the text.
  const rows = text.split(/\r\n?|\n/);
  for (const [path, line] of Object.entries(toml.lines)) {
    if (WITHOUT_VALUE.test(rows[line - 1] ?? ""))
      diagnostics.push(diagnose(missingValue(path, format), file, { line, column: 1 }));
  }
  if (!format.flat) diagnostics.push(...repeatedKeys(text, file, settingOf));
  if (hasErrors(diagnostics)) throw badConfiguration(file, diagnostics);
  folder.diagnostics.push(...diagnostics);
  return settings;
}

const keyOf = (written: string): string => ALIASES.get(written.toLowerCase()) ?? written.toLowerCase();

/** A key by its usual name, if it is a setting or an entry of one. */
function settingOf(path: string): string | undefined {
  const key = keyOf(path);
  if (SCHEMAS.has(key)) return key;
  return TABLES.has(key.split(".")[0] ?? "") ? path : undefined;
}

/** Checks a base path that was given as an option. */
export function readBase(base: string): string {
  const result = v.safeParse(basePath, base);
  if (result.success) return result.output;
  throw new SetupError({
    id: "base-invalid",
    message: `\`${base}\` cannot be a base path.`,
    hint: "Give the path that the site is served under, such as `/manual/`.",
  });
}

function unknownKey(key: string): Problem {
  const meant = nearest(key, SCHEMAS.keys());
  return {
    id: "config-unknown-key",
    message: `\`${key}\` is not a setting, and has no effect.`,
    hint: meant ? `Did you mean \`${meant}\`?` : `The settings are ${[...SCHEMAS.keys()].join(", ")}.`,
  };
}

function invalidValue(key: string, value: unknown, expected: string, format: SettingsFormat): Problem {
  return {
    id: "config-invalid-value",
    severity: format.lenient ? "warning" : "error",
    message: `\`${key}\` must be ${expected}, but is ${JSON.stringify(value)}.`,
    hint: "Change the value, or remove the line to use the default.",
  };
}

function missingValue(key: string, format: SettingsFormat): Problem {
  return {
    id: "config-invalid-value",
    severity: format.lenient ? "warning" : "error",
    message: `\`${key}\` has no value.`,
    hint: "Write one after the `=`, in quotes if it starts with `#`, or remove the line to use the default.",
  };
}

/** The error to throw when the faults in a configuration file leave nothing to build. */
export function badConfiguration(file: string, diagnostics: Diagnostic[]): SetupError {
  const message = `The configuration in \`${file}\` has errors, so nothing was built.`;
  return new SetupError({ id: "config-invalid", message, hint: "Mend it and build again." }, diagnostics);
}
