import { parseArgs } from "node:util";
import { nearest } from "@marquetry/core/kit";
import { type Command, type Flag, type FlagValues, UsageError, usageOfFlag } from "./command.ts";

/** A command's flags and operand, or undefined if its help is asked for. */
export function parseArguments(
  args: string[],
  command: Command,
): { flags: FlagValues; operand: string | undefined } | undefined {
  const options = Object.fromEntries(
    command.flags.map(({ name, value }) => [name, { type: value ? "string" : "boolean" } as const]),
  );
  // Strict mode would refuse the same mistakes, but without saying which flag was meant.
  const { tokens } = parseArgs({ args, options, strict: false, tokens: true });
  // A negative number is an operand. parseArgs gives a token for each of its characters.
  const isNumber = (index: number): boolean => /^-\d*\.?\d+$/.test(args[index] ?? "");
  const operands = tokens.filter(({ kind, index }) => kind === "positional" || isNumber(index));
  const positionals = [...new Set(operands.map(({ index }) => index))].flatMap((index) => args[index] ?? []);
  const given = tokens.filter((token) => token.kind === "option").filter(({ index }) => !isNumber(index));
  if (given.some(({ rawName }) => rawName === "--help" || rawName === "-h")) return undefined;

  const flags: FlagValues = {};
  for (const { rawName, value, index } of given) {
    const flag = command.flags.find(({ name }) => rawName === `--${name}`);
    if (!flag || (!flag.value && value !== undefined)) {
      const known = [...command.flags.map(({ name }) => `--${name}`), "--help"];
      throw unknown("option", args[index] ?? rawName, known);
    }
    if (flag.value && value === undefined) throw misuse(`option '${usageOfFlag(flag)}' argument missing`);
    flags[flag.name] = checked(flag, value ?? "", `argument '${value}'`);
  }
  for (const flag of command.flags) flags[flag.name] ??= fallbackOf(flag);
  return { flags, operand: operandOf(positionals, command) };
}

export function unknown(kind: "command" | "option", name: string, known: string[]): UsageError {
  const guess = nearest(name, known);
  return misuse(`unknown ${kind} '${name}'${guess ? `\n(Did you mean ${guess}?)` : ""}`);
}

function misuse(message: string): UsageError {
  return new UsageError(`error: ${message}`);
}

function checked(flag: Flag, text: string, source: string): string {
  const fault = flag.faultIn?.(text);
  if (fault) throw misuse(`option '${usageOfFlag(flag)}' ${source} is invalid. ${fault}`);
  return text;
}

function fallbackOf(flag: Flag): string | undefined {
  const text = flag.variable && process.env[flag.variable];
  return text === undefined
    ? flag.default
    : checked(flag, text, `value '${text}' from env '${flag.variable}'`);
}

function operandOf(given: string[], { name, operand }: Command): string | undefined {
  if (given.length > (operand ? 1 : 0)) {
    const expected = operand ? "1 argument" : "0 arguments";
    throw misuse(`too many arguments for '${name}'. Expected ${expected} but got ${given.length}.`);
  }
  const [text] = given;
  if (!operand || (text === undefined && operand.isOptional)) return undefined;
  if (text === undefined) throw misuse(`missing required argument '${operand.name}'`);
  const fault = operand.faultIn?.(text);
  if (fault)
    throw misuse(`command-argument value '${text}' is invalid for argument '${operand.name}'. ${fault}`);
  return text;
}
