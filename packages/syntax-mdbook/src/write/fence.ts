import type { Code, Fence } from "@marquetry/core";
import { writeInclude } from "../helper.ts";
import { writeHiddenLines } from "../hidden-lines.ts";
import type { MdbookOptions } from "../options.ts";
import { prefixOf } from "../read/code.ts";

/** A block as it was written, before its helpers gave it `value`. */
interface Helpers {
  written: string;
  prefix?: string;
  value: string;
}

const FLAGS =
  /^(?:(?:editable|noplayground|noplaypen|mdbook-runnable|ignore|should_panic|no_run|compile_fail|edition\d+)(?: |$))+$/;

export function writeFence(node: Code, fence: Fence, options: MdbookOptions): void {
  const { include, includeLines, includeRegion, hidden } = node.props ?? {};
  if (FLAGS.test(node.meta ?? "")) fence.info = fence.info.replaceAll(" ", ",");
  const helper = writeInclude(include, includeLines, includeRegion);
  if (helper) {
    fence.value = helper;
    return;
  }

  const helpers = node.data?.helpers as Helpers | undefined;
  const numbers = Array.isArray(hidden) ? hidden.map(Number) : [];
  const usual = prefixOf(node.lang, options);
  let prefix = helpers?.prefix;
  if (helpers?.value === node.value) fence.value = helpers.written;
  else if (node.lang === "rust" || usual !== undefined || numbers.length > 0) {
    prefix = node.lang === "rust" ? undefined : unusedPrefix(fence.value, usual ?? "~");
    fence.value = writeHiddenLines({ value: fence.value, hidden: numbers }, prefix);
  }
  if (prefix !== undefined && prefix !== usual) fence.info += `${fence.info && ","}hidelines=${prefix}`;
}

function unusedPrefix(code: string, wanted: string): string {
  const lines = code.split("\n").map((line) => line.trimStart());
  let prefix = wanted;
  while (lines.some((line) => line.startsWith(prefix))) prefix += "!";
  return prefix;
}
