import { type Command, type Group, UsageError } from "./command.ts";
import { helpFor } from "./help.ts";
import { parseArguments, unknown } from "./parse.ts";

/** Finds the command that the arguments name, and runs it or prints its help. */
export async function dispatch(
  args: string[],
  command: Command | Group,
  above: string[] = [],
): Promise<void> {
  const words = [...above, command.name];
  if ("commands" in command) return await dispatchWithin(args, command, words);
  const parsed = parseArguments(args, command);
  if (parsed) await command.run(parsed.flags, parsed.operand);
  else console.log(helpFor(command, words));
}

async function dispatchWithin(args: string[], group: Group, words: string[]): Promise<void> {
  if (group.version && hasSwitch(args, "-V", "--version")) return console.log(group.version);
  const [first, ...rest] = args[0] === "--" ? args.slice(1) : args;
  const named = (name: string | undefined) => group.commands.find((command) => command.name === name);
  const command = named(first);
  if (command) return await dispatch(rest, command, words);

  const topic = first === "help" && named(rest[0]);
  if (topic) return console.log(helpFor(topic, [...words, topic.name]));
  const isHelpAsked = hasSwitch(args, "-h", "--help") || (first === "help" && rest.length === 0);
  if (isHelpAsked) return console.log(helpFor(group, words));
  if (first === undefined || first === "help") throw new UsageError(helpFor(group, words));
  if (first.startsWith("-")) throw unknown("option", first, ["--help", "--version"]);
  throw unknown("command", first, [...group.commands.map(({ name }) => name), "help"]);
}

function hasSwitch(args: string[], ...spellings: string[]): boolean {
  const flags = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  return flags.some((flag) => spellings.includes(flag));
}
