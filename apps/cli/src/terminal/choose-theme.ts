import { readdirSync, readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { MarquetryError } from "@marquetry/core";
import { decode, nearest } from "@marquetry/core/kit";
import { readBase16, type TerminalTheme, THEMES } from "@marquetry/render-terminal";
import { UsageError } from "../arguments/usage-error.ts";

const YAML_FILE = /\.ya?ml$/i;
/** The terminal's colour numbers for white and the bright colours, but for dark grey. */
const LIGHT_BACKGROUND = /;(?:7|9|1[0-5])$/;

export interface ThemeChoice {
  /** A page's `theme` may be meant for its site, so an unknown one is passed over. */
  mayBeSiteTheme?: boolean;
  env?: NodeJS.ProcessEnv;
}

/** The first that is given of `--theme`, the front matter's `theme`, `SLIDES_THEME` and `default`. */
export function chooseTheme(
  flag: string | undefined,
  frontmatterTheme: unknown,
  { mayBeSiteTheme = false, env = process.env }: ThemeChoice = {},
): TerminalTheme {
  if (flag !== undefined) {
    const theme = nameOrFile(flag, env);
    if (theme) return theme;
    const { message, hint } = unknownTheme(flag, "--theme", env);
    throw new UsageError(message, hint);
  }
  if (["string", "number"].includes(typeof frontmatterTheme) && frontmatterTheme !== "") {
    const name = String(frontmatterTheme);
    const theme = themeNamed(name, env);
    if (theme) return theme;
    if (!mayBeSiteTheme) throw unknownTheme(name, "the front matter", env);
  }
  if (!env.SLIDES_THEME) return themeNamed("default", env) ?? themeForBackground(env);
  const theme = nameOrFile(env.SLIDES_THEME, env);
  if (theme) return theme;
  throw unknownTheme(env.SLIDES_THEME, "SLIDES_THEME", env);
}

function nameOrFile(value: string, env: NodeJS.ProcessEnv): TerminalTheme | undefined {
  if (YAML_FILE.test(value) || /[\\/]/.test(value)) return readThemeFile(value);
  return themeNamed(value, env) ?? (isFile(value) ? readThemeFile(value) : undefined);
}

function themeNamed(name: string, env: NodeJS.ProcessEnv): TerminalTheme | undefined {
  const wanted = name.trim().toLowerCase();
  const file = ownThemes(env).get(wanted);
  if (file) return readThemeFile(file);
  if (wanted === "default") return themeForBackground(env);
  return Object.values(THEMES).find((theme) => theme.name === wanted);
}

function themeForBackground(env: NodeJS.ProcessEnv): TerminalTheme {
  return THEMES[LIGHT_BACKGROUND.test(env.COLORFGBG ?? "") ? "oxocarbon-light" : "oxocarbon-dark"];
}

/** The user's theme files, by lower-case stem. The first folder that has a stem wins. */
function ownThemes(env: NodeJS.ProcessEnv): Map<string, string> {
  const configs = [env.XDG_CONFIG_HOME, join(env.HOME || homedir(), ".config")];
  const foldersOf = (tool: string) => configs.map((config) => config && join(config, tool));
  const files = new Map<string, string>();
  for (const home of [...foldersOf("marquetry"), env.LANTERN_CONFIG_HOME, ...foldersOf("lantern")]) {
    const folder = home && join(home, "themes");
    if (!folder) continue;
    for (const name of namesIn(folder).filter((name) => YAML_FILE.test(name))) {
      const stem = name.replace(YAML_FILE, "").toLowerCase();
      if (!files.has(stem)) files.set(stem, join(folder, name));
    }
  }
  return files;
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    // Most people have none of these folders.
    return [];
  }
}

function readThemeFile(file: string): TerminalTheme {
  if (isFile(file)) {
    const { text } = decode(readFileSync(file));
    if (text !== undefined) return readBase16(text, file);
    const hint = "Give the path of a Base16 YAML file, saved as UTF-8.";
    throw new MarquetryError({ id: "theme-invalid", message: `${file} is not text.`, hint });
  }
  throw new MarquetryError({
    id: "theme-missing",
    message: `There is no theme file ${file}.`,
    hint: "Give the path of a Base16 YAML file, or a theme's name.",
  });
}

function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}

export function themeNames(env = process.env): string[] {
  return [...new Set(["default", ...Object.keys(THEMES), ...ownThemes(env).keys()])];
}

function unknownTheme(name: string, source: string, env: NodeJS.ProcessEnv): MarquetryError {
  const known = themeNames(env);
  const guess = nearest(name, known);
  return new MarquetryError({
    id: "theme-unknown",
    message: `There is no theme "${name}", which ${source} asks for.`,
    hint: `${guess ? `Did you mean "${guess}"? ` : ""}Choose from: ${known.join(", ")}.`,
  });
}
