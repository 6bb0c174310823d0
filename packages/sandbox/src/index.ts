import type { Sandbox, SandboxOptions } from "./sandbox.ts";

export type { Sandbox, SandboxOptions } from "./sandbox.ts";
export { knownPart } from "./values/known-part.ts";
export { SandboxError } from "./values/sandbox-error.ts";
export { Unknown } from "./values/unknown.ts";

/** Starts a sandbox, in any thread. All that follows is synchronous, and nothing has to be closed. */
export async function openSandbox(options: SandboxOptions): Promise<Sandbox> {
  // The interpreter and the transpiler are large, and most folders need neither.
  const { Sandbox } = await import("./sandbox.ts");
  return Sandbox.open(options);
}
