import { join } from "node:path";

export function startPlayground(...args: string[]) {
  return Bun.spawn([process.execPath, join(import.meta.dir, "../src/main.ts"), ...args], { stderr: "pipe" });
}

export async function runPlayground(...args: string[]) {
  const child = startPlayground(...args);
  return { stderr: await new Response(child.stderr).text(), status: await child.exited };
}
