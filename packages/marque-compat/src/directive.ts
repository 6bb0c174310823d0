import { MarquetryError, type Problem } from "@marquetry/core";
import { messageOf } from "@marquetry/core/kit";
import type { Asset, DirectiveDefinition } from "./api.ts";

/** One call of `defineDirective`, checked. */
export interface Directive {
  tag: string;
  file: string;
  definition: DirectiveDefinition;
  style: string;
  script: string;
}

export function checkDirective(name: unknown, definition: DirectiveDefinition, file: string): Directive {
  const tag = typeof name === "string" ? name.trim().toLowerCase() : "";
  if (!/^[\w-]+$/.test(tag)) {
    throw invalid(`"${String(name)}" cannot name a directive.`, "Use letters, digits, `-` and `_`.");
  }
  if (definition?.type !== "block" && definition?.type !== "inline") {
    throw invalid(
      `The directive "${tag}" has no valid type.`,
      'Give it `type: "block"` or `type: "inline"`.',
    );
  }
  if (typeof definition.render !== "function") {
    throw invalid(`The directive "${tag}" has no render function.`, "Give it a `render` that returns HTML.");
  }
  const textOf = (asset: Asset | undefined) =>
    String((typeof asset === "function" ? asset({ name: tag, type: definition.type }) : asset) ?? "").trim();
  return { tag, file, definition, style: textOf(definition.style), script: textOf(definition.script) };
}

function invalid(message: string, hint: string): MarquetryError {
  return new MarquetryError({ id: "directive-invalid", message, hint });
}

export function failureOf({ tag, file }: Directive, stage: string, error: unknown, hint: string): Problem {
  const reason = messageOf(error);
  return {
    id: "plugin-failed",
    message: `The directive "${tag}" of ${file} failed in ${stage}: ${reason}`,
    hint,
  };
}
