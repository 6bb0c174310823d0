import type { Flags } from "./command.ts";

/** Every command takes these. */
export const GLOBAL_FLAGS = {
  help: { short: "h", description: "Show this help" },
  version: { short: "v", description: "Show the version" },
  debug: { description: "Show the stack trace of a failure" },
} as const satisfies Flags;

/** Flags that mean the same in each command that takes them. */
export const { dialect, strict, format } = {
  dialect: { value: "NAME", description: "Read in this dialect, whatever a page says of itself" },
  strict: { description: "Exit with status 1 on warnings too" },
  format: { choices: ["text", "json"], description: "Show diagnostics as text (default) or as JSON" },
} as const satisfies Flags;
