import { parseArgs } from "node:util";
import type { Flag, Flags, FlagValues, Signature } from "./command.ts";
import { GLOBAL_FLAGS } from "./shared-flags.ts";
import { UsageError, unknownName } from "./usage-error.ts";

export interface ParsedArguments {
  operands: string[];
  flags: FlagValues<Flags>;
}

interface GivenFlag {
  rawName: string;
  value: string | undefined;
  inlineValue: boolean | undefined;
}

export function parseArguments(args: string[], signature: Signature, helpCommand: string): ParsedArguments {
  const known = new Map<string, Flag>(Object.entries({ ...signature.flags, ...GLOBAL_FLAGS }));
  const options = Object.fromEntries(
    [...known].map(([name, flag]) => {
      const short = signature.flags[name]?.short;
      return [name, { type: takesValue(flag) ? "string" : "boolean", ...(short && { short }) } as const];
    }),
  );
  // Strict mode would refuse the same mistakes, but without saying which flag was meant.
  const { tokens, values, positionals } = parseArgs({ args, options, strict: false, tokens: true });

  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const flag = known.get(token.name);
    const spellings = [...known.keys()].map((name) => `--${name}`);
    if (!flag) throw unknownName("flag", args[token.index]?.split("=")[0] ?? "", spellings, helpCommand);
    checkValue(token, flag, helpCommand);
  }
  checkOperands(positionals, signature, helpCommand);
  return { operands: positionals, flags: values as FlagValues<Flags> };
}

/** Looks for a global switch without parsing, so that it works on a command line that is otherwise wrong. */
export function hasSwitch(args: string[], name: keyof typeof GLOBAL_FLAGS): boolean {
  const { short }: Flag = GLOBAL_FLAGS[name];
  const flags = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  return flags.includes(`--${name}`) || (short !== undefined && flags.includes(`-${short}`));
}

function takesValue(flag: Flag): boolean {
  return flag.value !== undefined || flag.choices !== undefined;
}

function checkValue({ rawName, value, inlineValue }: GivenFlag, flag: Flag, helpCommand: string): void {
  if (!takesValue(flag)) {
    if (value !== undefined) throw new UsageError(`${rawName} takes no value.`, `Write just ${rawName}.`);
    return;
  }
  const hint = flag.choices ? `Choose from: ${flag.choices.join(", ")}.` : `See \`${helpCommand}\`.`;
  const tookNextFlag = !inlineValue && value?.startsWith("-");
  if (!value || tookNextFlag) throw new UsageError(`${rawName} needs a value.`, hint);
  if (flag.choices && !flag.choices.includes(value)) {
    throw new UsageError(`${rawName} cannot be "${value}".`, hint);
  }
}

function checkOperands(given: string[], { operands }: Signature, helpCommand: string): void {
  if (given.length < operands.least) {
    throw new UsageError(`An argument is missing: ${operands.usage}.`, `\`${helpCommand}\` has examples.`);
  }
  if (given.length > operands.most) {
    throw new UsageError(
      `"${given[operands.most]}" is one argument too many.`,
      `Put quotes around a path with spaces. \`${helpCommand}\` has examples.`,
    );
  }
}
