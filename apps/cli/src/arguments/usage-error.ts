import { MarquetryError } from "@marquetry/core";
import { nearest } from "@marquetry/core/kit";

/** The command line itself is wrong. */
export class UsageError extends MarquetryError {
  override name = "UsageError";

  constructor(message: string, hint: string) {
    super({ id: "usage", message, hint });
  }
}

export function unknownName(
  kind: string,
  name: string,
  known: readonly string[],
  helpCommand?: string,
): UsageError {
  const guess = nearest(name, known);
  const suggestion = guess ? `Did you mean "${guess}"? ` : "";
  const choices = helpCommand ? `\`${helpCommand}\` lists them all.` : `Choose from: ${known.join(", ")}.`;
  return new UsageError(`There is no ${kind} "${name}".`, suggestion + choices);
}

/** An unknown dialect is wrong usage when `--dialect` named it. Any other error is returned as it is. */
export function blameDialectFlag(error: unknown, flag: string | undefined): unknown {
  const isUnknown = error instanceof MarquetryError && error.id === "dialect-unknown";
  return isUnknown && flag !== undefined ? new UsageError(error.message, error.hint) : error;
}
