import type { Command, Flags } from "./command.ts";
import { GLOBAL_FLAGS } from "./shared-flags.ts";

export function overview(commands: ReadonlyMap<string, { summary: string }>): string {
  return [
    "Marquetry reads Markdown, however its callouts, tabs, steps and cards are spelled.",
    "Usage: marquetry <command> [flags]",
    section("Commands", columns([...commands].map(([name, { summary }]) => [name, summary]))),
    section("Flags", flagLines(GLOBAL_FLAGS)),
    section("Examples", ["marquetry build docs", "marquetry render --help"]),
  ].join("\n\n");
}

export function commandHelp(name: string, summary: string, command: Command): string {
  return [
    `${summary}.`,
    `Usage: marquetry ${name} ${command.operands.usage} [flags]`,
    section("Flags", flagLines({ ...command.flags, ...GLOBAL_FLAGS })),
    section("Examples", command.examples),
  ].join("\n\n");
}

function flagLines(flags: Flags): string[] {
  return columns(
    Object.entries(flags).map(([name, { short, value, choices, description }]) => {
      const words = [short && `-${short},`, `--${name}`, value ?? choices?.join("|")];
      return [words.filter(Boolean).join(" "), description];
    }),
  );
}

function columns(rows: [string, string][]): string[] {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `${left.padEnd(width)}  ${right}`);
}

function section(title: string, lines: string[]): string {
  return [`${title}:`, ...lines.map((line) => `  ${line}`)].join("\n");
}
