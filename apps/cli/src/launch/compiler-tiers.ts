// The engine's last compiler tier runs on the cores that render pages, and even a build of 10,000 pages is over
// before it has paid off. It can be switched off only by a variable that is read when the process starts.
const WITHOUT_LAST_TIER = "BUN_JSC_useFTLJIT";

/** Replaces this process with the same command line, without that tier. Returns if there is no need or no way. */
export function restartWithoutLastTier(): void {
  if (process.env[WITHOUT_LAST_TIER] !== undefined || process.platform === "win32") return;
  const env = { ...process.env, [WITHOUT_LAST_TIER]: "0" };
  try {
    // The variable is no stable interface, and a Bun that does not know it refuses to start.
    const isKnown = Bun.spawnSync([process.execPath, "--eval", "0"], { env, cwd: import.meta.dir }).success;
    const args = [process.execPath, ...process.execArgv, ...process.argv.slice(1)];
    if (isKnown) process.execve?.(process.execPath, args, env);
  } catch {
    // The command is then only slower.
  }
}
