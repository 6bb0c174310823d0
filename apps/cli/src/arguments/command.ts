import type { ExitStatus } from "../exit-status.ts";

export interface Flag {
  description: string;
  /** What help calls the flag's value. A flag with neither this nor `choices` is a switch. */
  value?: string;
  choices?: readonly string[];
  short?: string;
}

export type Flags = Record<string, Flag>;

type ValueOf<Given extends Flag> = Given extends { choices: readonly (infer Choice)[] }
  ? Choice
  : Given extends { value: string }
    ? string
    : boolean;

export type FlagValues<Given extends Flags> = { [Name in keyof Given]?: ValueOf<Given[Name]> };

/** What a command accepts. It drives both parsing and help. */
export interface Signature<Given extends Flags = Flags> {
  /** The arguments that are not flags: how help writes them, and how many there may be. */
  operands: { usage: string; least: number; most: number };
  flags: Given;
}

export interface Command<Given extends Flags = Flags> extends Signature<Given> {
  examples: string[];
  run(operands: string[], flags: FlagValues<Given>): Promise<ExitStatus>;
}

/** Gives `run` the types of the declared flags. */
export function defineCommand<const Given extends Flags>(command: Command<Given>): Command {
  return command as Command;
}
