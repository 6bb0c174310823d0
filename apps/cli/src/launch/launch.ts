import { BUNDLED_COMMANDS, usableBundle } from "./installed.ts";

type Program = typeof import("../run.ts");

/** The commands that go through many pages once. */
const IN_BULK = ["build", "check", "convert", "migrate"];

/** Runs a command line. The program is loaded only after any restart, so that it is loaded once. */
export async function launch(args: string[]): Promise<number> {
  const [command = ""] = args;
  if (IN_BULK.includes(command)) (await import("./engine-settings.ts")).restartForShortRun(command);
  // A stack trace must name the sources.
  const bundle = BUNDLED_COMMANDS.includes(command) && !args.includes("--debug") && usableBundle();
  const program: Program = bundle ? require(bundle) : await import("../run.ts");
  return program.run(args);
}
