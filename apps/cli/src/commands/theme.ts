import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import { MarquetryError } from "@marquetry/core";
import { themesOf } from "@marquetry/engine";
import { siteHost } from "@marquetry/site";
import type { SiteFolder, Theme } from "@marquetry/site-model";
import { openFolder } from "@marquetry/source-kit";
import { DEFAULT_THEME, readTheme, THEMES, themeNamesOf, themeTemplate } from "@marquetry/themes/kit";
import { defineCommand } from "../arguments/command.ts";
import { UsageError, unknownName } from "../arguments/usage-error.ts";
import { EXIT, type ExitStatus } from "../exit-status.ts";
import { printable } from "../terminal/printable.ts";
import { stderr, stdout } from "../terminal/streams.ts";

const THEME_NAME = /^[\p{L}\p{N}][\p{L}\p{N}_.-]*$/u;

interface Destination {
  dir: string;
  file: string;
}

export const theme = defineCommand({
  operands: { usage: "[list [dir] | new [dir] <name> | template [dir] [out]]", least: 0, most: 3 },
  flags: {
    reference: { value: "THEME", description: `The theme to start from (default: ${DEFAULT_THEME})` },
    force: { description: "Replace the file if it exists" },
  },
  examples: [
    "marquetry theme list",
    "marquetry theme new walnut",
    "marquetry theme new my-site walnut --reference gouda",
    "marquetry theme template . themes/walnut.css",
  ],

  async run([action = "list", ...operands], flags) {
    if (action === "list") return list(operands);
    if (action !== "new" && action !== "template") {
      throw unknownName("theme command", action, ["list", "new", "template"], "marquetry theme --help");
    }
    const { dir, file } = action === "new" ? newDestination(operands) : templateDestination(operands);
    const { css, warning } = await readReference(dir, flags.reference);
    if (existsSync(file) && !flags.force) {
      const message = `\`${file}\` already exists, so nothing was written.`;
      throw new MarquetryError({ id: "file-exists", message, hint: "Choose another name, or add --force." });
    }
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, action === "new" ? retitled(css, basename(file, ".css")) : themeTemplate(css));
    if (warning) stderr.write(`warning: ${printable(warning)}\n`);
    const name = relative(dir, file)
      .replaceAll(sep, "/")
      .replace(/^themes\/(.*)\.css$/, "$1");
    stdout.write(`${printable(`Wrote ${file}. To use it, set theme = "${name}" in the configuration.`)}\n`);
    return EXIT.ok;
  },
});

/** A built-in theme opens with a comment that names and describes it, which its copy will outgrow. */
function retitled(css: string, name: string): string {
  const opening = new RegExp(`^/\\* (${THEMES.join("|")}): .*? \\*/`, "i");
  return css.replace(opening, (_, reference) => `/* ${name}: a theme made from ${reference}. */`);
}

function newDestination(operands: string[]): Destination {
  const name = operands.at(-1)?.replace(/\.css$/, "");
  const dir = operands.at(-2) ?? ".";
  if (name === undefined)
    throw new UsageError("An argument is missing: <name>.", "Try `marquetry theme new walnut`.");
  if (!THEME_NAME.test(name)) {
    throw new UsageError(
      `"${name}" cannot be a theme's name.`,
      "Use letters, digits and hyphens, as in dark-oak.",
    );
  }
  return { dir, file: join(dir, "themes", `${name}.css`) };
}

function templateDestination(operands: string[]): Destination {
  const isOnlyFile = operands.length === 1 && operands[0]?.endsWith(".css");
  const [dir = ".", out = "themes/template.css"] = isOnlyFile ? [".", ...operands] : operands;
  return { dir, file: isAbsolute(out) ? out : join(dir, out) };
}

async function list([dir = ".", extra]: string[]): Promise<ExitStatus> {
  if (extra !== undefined) throw new UsageError(`"${extra}" is one argument too many.`, "Give one folder.");
  const { folder, themes } = await openThemes(dir);
  for (const name of themeNamesOf(folder, themes)) stdout.write(`${printable(name)}\n`);
  return EXIT.ok;
}

async function openThemes(dir: string): Promise<{ folder: SiteFolder; themes: Theme[] }> {
  const folder = openFolder(dir);
  return { folder, themes: themesOf(await siteHost.configured(folder)) };
}

async function readReference(dir: string, name: string | undefined): Promise<ReturnType<typeof readTheme>> {
  try {
    const { folder, themes } = await openThemes(dir);
    return readTheme(folder, themes, name);
  } catch (error) {
    const isUnknown = error instanceof MarquetryError && error.id === "theme-unknown";
    throw isUnknown ? new UsageError(error.message, error.hint) : error;
  }
}
