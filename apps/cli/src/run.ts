import { commandHelp, overview } from "./arguments/help.ts";
import { hasSwitch, parseArguments } from "./arguments/parse.ts";
import { unknownName } from "./arguments/usage-error.ts";
import { COMMANDS } from "./commands/table.ts";
import { EXIT, type ExitStatus } from "./exit-status.ts";
import { reportFailure } from "./report/failure.ts";
import { stderr, stdout } from "./terminal/streams.ts";

/** Runs one command line, and never throws. */
export async function run(args: string[]): Promise<ExitStatus> {
  try {
    return await dispatch(args);
  } catch (error) {
    return reportFailure(error, hasSwitch(args, "debug"));
  }
}

async function dispatch(args: string[]): Promise<ExitStatus> {
  const nameAt = args.findIndex((arg) => !arg.startsWith("-"));
  const name = args[nameAt];
  if (name === undefined) return runWithoutCommand(args);

  const rest = args.toSpliced(nameAt, 1);
  if (name === "help") return dispatch([...rest, "--help"]);
  const entry = COMMANDS.get(name);
  if (!entry) throw unknownName("command", name, [...COMMANDS.keys()], "marquetry --help");

  const command = await entry.load();
  if (hasSwitch(rest, "help")) return print(commandHelp(name, entry.summary, command));
  if (hasSwitch(rest, "version")) return printVersion();
  const { operands, flags } = parseArguments(rest, command, `marquetry ${name} --help`);
  return command.run(operands, flags);
}

function runWithoutCommand(args: string[]): ExitStatus | Promise<ExitStatus> {
  if (hasSwitch(args, "help")) return print(overview(COMMANDS));
  if (hasSwitch(args, "version")) return printVersion();
  parseArguments(args, { flags: {}, operands: { usage: "", least: 0, most: 0 } }, "marquetry --help");
  stderr.write(`${overview(COMMANDS)}\n`);
  return EXIT.usage;
}

async function printVersion(): Promise<ExitStatus> {
  const manifest = await import("../package.json", { with: { type: "json" } });
  return print(manifest.default.version);
}

function print(text: string): ExitStatus {
  stdout.write(`${text}\n`);
  return EXIT.ok;
}
