import { createRequire } from "node:module";
import type * as Sucrase from "sucrase";

// Required, so that it stays out of a bundle, which every command loads whole.
const require = createRequire(import.meta.url);
const { transform }: typeof Sucrase = require("sucrase");

interface Compiled {
  code: string;
  type: "global" | "module";
}

/** The latest text of each file. A site is evaluated again for each language, and after each edit. */
const known = new Map<string, { text: string; compiled: Compiled }>();

/**
 * Any kind of module as a function in the manner of CommonJS, so that the kinds mix and a stub has every export.
 * Each line stays where it was.
 */
export function transpile(file: string, text: string): Compiled {
  const earlier = known.get(file);
  if (earlier?.text === text) return earlier.compiled;
  const compiled = compile(file, text);
  known.set(file, { text, compiled });
  return compiled;
}

function compile(file: string, text: string): Compiled {
  let body: string;
  try {
    body = asCommonJs(file, text);
  } catch (error) {
    // Thrown from the faulty line, it has a place like any other error.
    const { message, loc } = error as Error & { loc?: { line: number } };
    const reason = JSON.stringify(message.replace(/ \(\d+:\d+\)$/, ""));
    body = `${"\n".repeat((loc?.line ?? 1) - 1)}throw new SyntaxError(${reason});`;
  }
  // Two functions, so that a module may declare a `__dirname` of its own.
  const outer = "function (module, exports, __filename, __dirname, __import, __meta)";
  const inner = `${/\bawait\b/.test(body) ? "async " : ""}function (require) {${body}\n}`;
  if (!/\bimport\.meta\b/.test(body))
    return { type: "global", code: `({ default: ${outer} { return ${inner} } })` };
  return {
    type: "module",
    code: `export default ${outer} { Object.assign(import.meta, __meta); return ${inner} }`,
  };
}

function asCommonJs(file: string, text: string): string {
  const transforms: Sucrase.Transform[] = ["imports"];
  if (!/\.(?:[cm]?jsx?|mdx?)$/i.test(file)) transforms.push("typescript");
  if (!/\.[cm]?ts$/i.test(file)) transforms.push("jsx");
  const { code } = transform(text.replace(/^#!.*/, ""), {
    transforms,
    disableESTransforms: true,
    production: true,
    jsxPragma: "__jsx.createElement",
    jsxFragmentPragma: "__jsx.Fragment",
  });
  return (
    code
      // Only a module of the newer kind is strict, and then only if it must be: older files assign undeclared names.
      .replace(/^"use strict";/, "")
      // An import gets a module's exports, where a written `require` gets its default export.
      .replace(/(\bvar _[\w$]* = |_interopRequireWildcard\()require\(/g, "$1__import(")
      // `const require = createRequire(…)` would hide ours from the imports above it.
      .replace(/\b(?:const|let)(?=\s+require\s*=)/, "var")
  );
}
