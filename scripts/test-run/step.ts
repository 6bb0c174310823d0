import { join } from "node:path";

export interface StepResult {
  passed: boolean;
  /** The step's standard output, which has also been shown. */
  log: string;
}

/** Runs a script or an installed tool from the repository's root. */
export async function runStep(
  title: string,
  args: string[],
  env: Record<string, string>,
): Promise<StepResult> {
  console.log(`\n== ${title} ==`);
  const child = Bun.spawn([process.execPath, "run", ...args], {
    cwd: join(import.meta.dir, "../.."),
    env: { ...process.env, ...env },
    stdout: "pipe",
    stderr: "inherit",
  });
  const chunks: Uint8Array[] = [];
  for await (const chunk of child.stdout) {
    chunks.push(chunk);
    process.stdout.write(chunk);
  }
  return { passed: (await child.exited) === 0, log: Buffer.concat(chunks).toString() };
}
