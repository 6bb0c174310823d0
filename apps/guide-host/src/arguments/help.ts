import { type Command, type Flag, type Group, usageOfFlag } from "./command.ts";

type Row = [term: string, description: string];

const HELP = "display help for command";
const HELP_FLAG: Row = ["-h, --help", HELP];

/** `words` is the command line that leads to the command, from the program's name on. */
export function helpFor(command: Command | Group, words: string[]): string {
  const isGroup = "commands" in command;
  const usage = `Usage: ${words.join(" ")} ${isGroup ? "[options] [command]" : usageOf(command)}`;
  const sections = isGroup ? groupSections(command) : commandSections(command, words[0]);
  return [usage, command.description, ...sections].join("\n\n");
}

function groupSections({ version, commands }: Group): string[] {
  const flags: Row[] = version ? [["-V, --version", "output the version number"]] : [];
  const rows = commands.map(
    (one): Row => ["commands" in one ? one.name : `${one.name} ${usageOf(one)}`, one.description],
  );
  return [
    section("Options", [...flags, HELP_FLAG]),
    section("Commands", [...rows, ["help [command]", HELP]]),
  ];
}

function commandSections({ operand, flags, example }: Command, program: string | undefined): string[] {
  return [
    ...(operand ? [section("Arguments", [[operand.name, operand.description]])] : []),
    section("Options", [...flags.map(flagRow), HELP_FLAG]),
    `Example:\n  ${program} ${example}`,
  ];
}

function usageOf({ operand }: Command): string {
  if (!operand) return "[options]";
  return operand.isOptional ? `[options] [${operand.name}]` : `[options] <${operand.name}>`;
}

function flagRow(flag: Flag): Row {
  const notes = [flag.default && `default: ${flag.default}`, flag.variable && `env: ${flag.variable}`];
  const note = notes.filter(Boolean).join(", ");
  return [usageOfFlag(flag), note ? `${flag.description} (${note})` : flag.description];
}

function section(title: string, rows: Row[]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return [`${title}:`, ...rows.map(([term, text]) => `  ${term.padEnd(width)}  ${text}`)].join("\n");
}
