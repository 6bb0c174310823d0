import { DEFAULT_LAYOUT, DEFAULT_THEME, LAYOUTS, THEMES } from "@marquetry/themes/kit";
import { defineCommand } from "../arguments/command.ts";
import { layoutNamed, themeNamed } from "../arguments/theme-names.ts";
import { UsageError } from "../arguments/usage-error.ts";
import { EXIT } from "../exit-status.ts";
import { shellWord } from "../scaffold/shell-word.ts";
import { writeStarterSite } from "../scaffold/starter-site.ts";
import { printable } from "../terminal/printable.ts";
import { stdout } from "../terminal/streams.ts";

const CHOICE = /^(?:layout|theme):/;

export const newSite = defineCommand({
  operands: { usage: "<dir> [layout:NAME] [theme:NAME]", least: 1, most: 3 },
  flags: {
    layout: { value: "NAME", description: `${LAYOUTS.join(" or ")} (default: ${DEFAULT_LAYOUT})` },
    theme: { value: "NAME", description: `${THEMES.join(", ")} (default: ${DEFAULT_THEME})` },
  },
  examples: [
    "marquetry new my-site",
    "marquetry new my-site --layout topnav --theme gouda",
    "marquetry new my-site layout:topnav theme:gouda",
  ],

  async run(operands, flags) {
    const dir = folderAmong(operands);
    const layout = layoutNamed(chosen("layout", flags.layout, operands) ?? DEFAULT_LAYOUT);
    const theme = themeNamed(chosen("theme", flags.theme, operands) ?? DEFAULT_THEME);
    writeStarterSite(dir, { layout, theme });
    stdout.write(`Made a site in ${printable(dir)}, with the ${layout} layout and the ${theme} theme.\n`);
    stdout.write(`See it with: marquetry serve ${printable(shellWord(dir))}\n`);
    return EXIT.ok;
  },
});

function folderAmong(operands: string[]): string {
  const [dir, extra] = operands.filter((operand) => !CHOICE.test(operand));
  if (!dir) throw new UsageError("An argument is missing: <dir>.", "Try `marquetry new my-site`.");
  if (extra === undefined) return dir;
  const hint = "Put quotes around a path with spaces. Choose a look with layout:NAME and theme:NAME.";
  throw new UsageError(`"${extra}" is one argument too many.`, hint);
}

/** The name given as `--kind name` or as `kind:name`. */
function chosen(kind: string, flag: string | undefined, operands: string[]): string | undefined {
  const prefix = `${kind}:`;
  const names = new Set(
    operands.filter((word) => word.startsWith(prefix)).map((word) => word.slice(prefix.length)),
  );
  if (flag !== undefined) names.add(flag);
  if (names.size <= 1) return [...names][0];
  throw new UsageError(`The ${kind} is given twice: ${[...names].join(" and ")}.`, "Keep one of them.");
}
