// The engine is tuned for programs that run for hours. Its compilers share the cores with the threads that
// render pages, and even a build of 10,000 pages is over before their costliest work has paid off.
const FOR_SHORT_RUNS = {
  BUN_JSC_useFTLJIT: "0",
  BUN_JSC_maximumInliningDepth: "1",
  // Each new kind of node surprises some compiled function. That need not have it compiled again at once.
  BUN_JSC_osrExitCountForReoptimization: "1000",
  BUN_JSC_osrExitCountForReoptimizationFromLoop: "200",
  // So much may be allocated between two collections.
  BUN_JSC_largeHeapSize: `${64 * 2 ** 20}`,
};

// A conversion holds whole trees, and the heap would otherwise grow to twice their size between collections.
const FOR_CONVERT = { BUN_JSC_gcMaxHeapSize: `${32 * 2 ** 20}` };

/**
 * Replaces this process with the same command line and those variables, which are read only at its start.
 * Returns if there is no need or no way.
 */
export function restartForShortRun(command: string): void {
  if (process.env.BUN_JSC_useFTLJIT !== undefined || process.platform === "win32") return;
  const env = { ...FOR_SHORT_RUNS, ...(command === "convert" && FOR_CONVERT), ...process.env };
  try {
    // The variables are no stable interface, and a Bun that does not know one refuses to start.
    const areKnown = Bun.spawnSync([process.execPath, "--eval", "0"], { env, cwd: import.meta.dir }).success;
    const args = [process.execPath, ...process.execArgv, ...process.argv.slice(1)];
    if (areKnown) process.execve?.(process.execPath, args, env);
  } catch {
    // The command is then only slower.
  }
}
