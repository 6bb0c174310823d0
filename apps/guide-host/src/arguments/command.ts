/** A flag or an operand. */
interface Parameter {
  name: string;
  description: string;
  /** Says what is wrong with a value, if anything is. */
  faultIn?(text: string): string | undefined;
}

export interface Flag extends Parameter {
  /** What help calls the flag's value. A flag without it is a switch. */
  value?: string;
  default?: string;
  /** The environment variable that stands in for the flag. */
  variable?: string;
}

export interface Operand extends Parameter {
  isOptional?: boolean;
}

/** The flags that were given or have a default, by name. A switch has the empty text. */
export type FlagValues = Record<string, string | undefined>;

export interface Command {
  name: string;
  description: string;
  example: string;
  flags: Flag[];
  operand?: Operand;
  run(flags: FlagValues, operand: string | undefined): void | Promise<void>;
}

export interface Group {
  name: string;
  description: string;
  version?: string;
  commands: (Command | Group)[];
}

/** The command line itself is wrong. The message is printed as it is. */
export class UsageError extends Error {
  override name = "UsageError";
}

export function usageOfFlag({ name, value }: Flag): string {
  return value ? `--${name} <${value}>` : `--${name}`;
}
