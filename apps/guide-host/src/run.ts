import { SQLiteError } from "bun:sqlite";
import { MarquetryError } from "@marquetry/core";
import { UsageError } from "./arguments/command.ts";
import { dispatch } from "./arguments/dispatch.ts";
import { PROGRAM } from "./commands/program.ts";
import { Refusal } from "./refusal.ts";

/** Runs one command, and returns the exit status: 1 for a failure, 2 for wrong usage. */
export async function run(args: string[]): Promise<number> {
  try {
    await dispatch(args, PROGRAM);
    return 0;
  } catch (error) {
    if (error instanceof UsageError) {
      console.error(error.message);
      return 2;
    }
    if (error instanceof MarquetryError) console.error(`error: ${error.message}\nhint: ${error.hint}`);
    else if (error instanceof Refusal) console.error(`error: ${error.message}`);
    else if (error instanceof SQLiteError) console.error(`error: The data file failed: ${error.message}.`);
    else throw error;
    return 1;
  }
}
