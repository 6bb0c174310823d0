import { messageOf } from "@marquetry/core/kit";
import { SandboxError, Unknown } from "@marquetry/sandbox";
import type { Workshop } from "../drawing/workshop.ts";

/** Why something was not drawn, as the sandbox tells it. */
export interface Failure {
  message?: unknown;
  file?: string | undefined;
  unknown?: unknown;
}

export function failureOf(error: unknown): Failure {
  const message = messageOf(error)
    .replace(/^\[[\w@/-]+\] /, "")
    .split("\n")[0];
  return { message, file: error instanceof SandboxError ? error.file : undefined };
}

/** The end of a sentence, such as "it needs the package `x`". */
export function reasonOf({ message, file, unknown }: Failure, { fileOf }: Pick<Workshop, "fileOf">): string {
  const gap = [unknown, message].find((value) => value instanceof Unknown);
  const place = file ? ` (${fileOf(file).replace(/(?<=\.md)\..*/, "")})` : "";
  if (!gap) return `${String(message).replace(/\.$/, "")}${place}.`;
  if (gap.failure) return `"${gap.module}" fails: ${gap.failure.replace(/\.$/, "")}.`;
  return `it needs ${gap.module ? `"${gap.module}"` : "a package"}, which is not part of the site${place}.`;
}
