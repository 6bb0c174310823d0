import { LIMITS, type ReadContext } from "@marquetry/core";
import { folderOf, partsOf } from "@marquetry/core/kit";
import { type Helper, helperAt } from "../helper.ts";

/** Where the helpers of a text stand. */
export interface Origin {
  context: ReadContext;
  /** The place in `context.source` at which to report the helper that starts at an index of the text. */
  offsetOf(index: number): number;
  /** The included files that lead to the text, from the page inward. */
  chain?: string[];
  /** For text that will be read as Markdown, which removes the backslash itself. */
  keepsEscapes?: boolean;
}

const ANCHOR_LINE = /ANCHOR(?:_END)?:\s*[\w-]+/;

/** Puts files in place of their helpers in literal text, where mdBook expands them too. */
export function expandHelpers(text: string, origin: Origin): string {
  let expanded = "";
  let done = 0;
  for (const { 0: opener, index } of text.matchAll(/\\\{\{#|\{\{(?=\s{0,9}#)/g)) {
    if (index < done) continue;
    if (opener !== "{{") {
      const end = escapeEnd(text, index);
      expanded +=
        text.slice(done, index) + text.slice(index + Number(end.closed && !origin.keepsEscapes), end.at);
      done = end.at;
      continue;
    }
    const helper = helperAt(text, index);
    if (!helper || helper.name === "title") continue;
    const content = includedText(helper, { ...origin, offsetOf: () => origin.offsetOf(index) });
    // What failed stays as it was written, unless it would be read and fail again.
    if (content === undefined && !origin.keepsEscapes) continue;
    expanded += text.slice(done, index) + (content ?? "");
    done = helper.end;
  }
  return expanded + text.slice(done);
}

/** One backslash covers every helper up to the last `}}` of its line. */
function escapeEnd(text: string, start: number): { at: number; closed: boolean } {
  const lineEnd = text.indexOf("\n", start);
  const line = text.slice(start, lineEnd < 0 ? undefined : lineEnd);
  const closer = line.lastIndexOf("}}");
  return { at: start + (closer < 0 ? line.length : closer + 2), closed: closer >= 0 };
}

/** What a helper stands for, with the helpers inside it expanded. A failure is reported. */
export function includedText(helper: Helper, origin: Origin): string | undefined {
  const { context, chain = [] } = origin;
  const offset = origin.offsetOf(0);
  const fail = (id: string, reason: string, hint: string): undefined => {
    const message = `Cannot include "${helper.path}": ${reason}.`;
    context.report({ id, severity: "error", message, hint }, offset);
    return undefined;
  };
  const file = context.readFile(helper.path, offset, chain.length > 0 ? folderOf(chain.at(-1)) : undefined);
  if (!file) return undefined;
  if (chain.includes(file.file)) {
    const cycle = [...chain.slice(chain.indexOf(file.file)), file.file].join(" → ");
    return fail("include-cycle", `these files include each other: ${cycle}`, "Remove one of those includes.");
  }
  if (chain.length >= LIMITS.includeDepth) {
    const reason = `this is past the limit of ${LIMITS.includeDepth} levels of includes`;
    return fail("limit-include-depth", reason, "Include the inner files directly.");
  }
  const text = takePart(file.text, helper);
  if (text === undefined) {
    return fail("include-missing", `it has no anchor "${helper.region}"`, "Check the name.");
  }
  return expandHelpers(text, { ...origin, chain: [...chain, file.file] });
}

/** The lines that a helper names. `rustdoc_include` keeps the others too, marked as hidden. */
export function takePart(text: string, helper: Helper): string | undefined {
  const parts = partsOf(text, helper);
  if (!parts) return undefined;
  const taken =
    helper.name === "rustdoc_include" ? [] : parts.map(({ start, end }) => text.slice(start, end));
  if (helper.name === "rustdoc_include") {
    for (const { 0: line, index } of text.matchAll(/[^\n]*\n|[^\n]+/g)) {
      if (parts.some(({ start, end }) => index >= start && index < end)) taken.push(line);
      else if (!helper.region || !ANCHOR_LINE.test(line)) taken.push(`# ${line}`);
    }
  }
  return taken.join("").replace(/\n$/, "");
}
