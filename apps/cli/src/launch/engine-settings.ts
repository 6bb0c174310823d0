// Bun is tuned for programs that run for long. A build is over in seconds, and its threads need every core.
// These variables are read only when a process starts.
const WITHOUT_LAST_TIER = "BUN_JSC_useFTLJIT";
const CALLS_BEFORE_OPTIMIZING = "6000";

const ENGINE_SETTINGS = {
  // Even a build of 10,000 pages is over before the last compiler tier has paid off.
  [WITHOUT_LAST_TIER]: "0",
  // The tier below it is worth its time only for the hottest functions.
  BUN_JSC_thresholdForOptimizeAfterWarmUp: CALLS_BEFORE_OPTIMIZING,
  BUN_JSC_thresholdForOptimizeAfterLongWarmUp: CALLS_BEFORE_OPTIMIZING,
  BUN_JSC_thresholdForOptimizeSoon: CALLS_BEFORE_OPTIMIZING,
};

/** The variables are no stable interface, and a Bun that does not know one refuses to start. This one does. */
const TRIED_VERSION = "1.5.0";

/** Replaces this process with the same command line, and those settings. Returns if there is no need or no way. */
export function restartForBulkWork(): void {
  if (process.env[WITHOUT_LAST_TIER] !== undefined || process.platform === "win32") return;
  const env = { ...ENGINE_SETTINGS, ...process.env };
  try {
    const isKnown =
      Bun.version === TRIED_VERSION ||
      Bun.spawnSync([process.execPath, "--eval", "0"], { env, cwd: import.meta.dir }).success;
    const args = [process.execPath, ...process.execArgv, ...process.argv.slice(1)];
    if (isKnown) process.execve?.(process.execPath, args, env);
  } catch {
    // The command is then only slower.
  }
}
