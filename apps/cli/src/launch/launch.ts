import { cacheState, canWriteCache } from "./code-cache.ts";

type Program = typeof import("../run.ts");

/** The commands that are run again and again, and end by themselves. */
const CACHED = ["build", "check", "convert", "render", "view"];

/** The commands that go through many pages once. */
const IN_BULK = ["build", "check", "convert", "migrate"];

/** Runs a command line from the code cache if that is fresh. Otherwise from the sources, and then fills it. */
export async function launch(args: string[]): Promise<number> {
  const [command = ""] = args;
  if (IN_BULK.includes(command)) (await import("./engine-settings.ts")).restartForShortRun();
  // A stack trace must name the sources.
  const isOff = args.includes("--debug") || process.env.MARQUETRY_CODE_CACHE === "off";
  const cache = CACHED.includes(command) && !isOff ? cacheState(command) : undefined;
  const program: Program = cache?.kind === "fresh" ? require(cache.bundle) : await import("../run.ts");
  const status = await program.run(args);
  if (cache?.kind === "stale" && canWriteCache()) await fillCache(command);
  return status;
}

/** Compiling takes half a second, so another process does it, and nobody waits unless they ask to. */
async function fillCache(command: string): Promise<void> {
  const compiler = Bun.spawn([process.execPath, `${import.meta.dir}/compile.ts`, command], {
    cwd: import.meta.dir,
    stdio: ["ignore", "ignore", "ignore"],
    detached: true,
    windowsHide: true,
  });
  if (process.env.MARQUETRY_CODE_CACHE === "wait") await compiler.exited;
  else compiler.unref();
}
