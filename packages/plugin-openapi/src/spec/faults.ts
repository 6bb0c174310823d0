import { posix } from "node:path";
import type { Diagnostic, Problem } from "@marquetry/core";
import { diagnose, isRecord } from "@marquetry/core/kit";
import { isExternal, stringOf } from "@marquetry/source-kit";
import { isReference, type Reference, type Spec } from "./spec.ts";

/** Under these keys stands the API's own data, in which `$ref` may be any word. */
const LITERALS = new Set(["example", "default", "enum", "const", "value"]);
/** The keys of these are the author's names, of which one may be `default`. */
const NAMED = new Set(["properties", "responses", "schemas", "definitions", "examples", "headers"]);

/** Where the user is told to save a spec that is given by its address. */
function savedCopyOf(address: string): string {
  const name = posix.basename(address.replace(/[?#].*/, ""));
  return /^[\w.-]+\.(?:json|ya?ml)$/i.test(name) ? name : "openapi.json";
}

/** What keeps a spec from being read at all, to be reported where it is named. */
export function whyMissing(spec: Spec, written: string): Problem | undefined {
  if (isExternal(written)) {
    return {
      id: "openapi-remote",
      message: `The spec \`${written}\` is not downloaded, so its operations are not shown.`,
      hint: `Save it as \`${savedCopyOf(written)}\` in the site's folder, and name that file here.`,
    };
  }
  const { unreadable } = spec.files.get(spec.file);
  if (!unreadable) return undefined;
  const message = `The spec \`${written}\` cannot be read: ${unreadable}.`;
  return { id: "openapi-missing", message, hint: "Give the path of a JSON or YAML file in the repository." };
}

/** What is wrong with the main file as a whole. */
export function rootFaults(spec: Spec): Diagnostic[] {
  const { invalid } = spec.files.get(spec.file);
  if (invalid) return [invalid];
  const { openapi, swagger } = spec.root;
  if (/^[23](?:\.|$)/.test(stringOf(openapi ?? swagger) ?? "")) return [];
  const problem = {
    id: "openapi-invalid",
    message: "This file does not say that it is Swagger 2.0 or OpenAPI 3.",
    hint: 'Start it with a line such as `openapi: "3.1.0"`.',
  };
  return [diagnose(problem, spec.file, { line: 1, column: 1 })];
}

/** Follows every `$ref` that can be reached from a value, and so reads every file that it needs. */
export function brokenReferences(spec: Spec, start: unknown): Diagnostic[] {
  const faults = new Set<Diagnostic>();
  const seen = new Set<unknown>();
  const pending: [value: unknown, hasNames: boolean][] = [[start, false]];
  for (const [value, hasNames] of pending) {
    if (typeof value !== "object" || value === null || seen.has(value)) continue;
    seen.add(value);
    if (isReference(value)) {
      const target = spec.target(value.$ref, value);
      if ("value" in target) pending.push([target.value, hasNames]);
      const fault = faultOf(spec, value);
      if (fault) faults.add(fault);
    }
    for (const [key, child] of Object.entries(value)) {
      const isExampleList = key === "examples" && !isRecord(child);
      if (hasNames || !(LITERALS.has(key) || isExampleList))
        pending.push([child, !hasNames && NAMED.has(key)]);
    }
  }
  return [...faults];
}

function faultOf(spec: Spec, reference: Reference): Diagnostic | undefined {
  const report = (reason: string, hint = "Correct it. A path starts at the file that holds the `$ref`.") => {
    const message = `\`${reference.$ref}\` cannot be followed: ${reason}.`;
    return spec.files.diagnose({ id: "openapi-broken-ref", message, hint }, reference, "$ref");
  };
  let target = spec.target(reference.$ref, reference);
  if ("fault" in target)
    return (
      (target.file ? spec.files.get(target.file).invalid : undefined) ?? report(target.fault, target.hint)
    );
  const chain = new Set<unknown>();
  while ("value" in target && isReference(target.value) && !chain.has(target.value)) {
    chain.add(target.value);
    target = spec.target(target.value.$ref, target.value);
  }
  return chain.has(reference) ? report("it leads only to itself") : undefined;
}
