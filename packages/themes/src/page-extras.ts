import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

/** A library's file that only some pages need. */
export interface PageExtra {
  /** A file name that changes with the library's version. */
  name: string;
  kind: "script" | "stylesheet";
  purpose: "math" | "diagrams";
}

const require = createRequire(import.meta.url);

/** What a page with this HTML must load, besides the theme's own files. */
export function extrasFor(content: string): PageExtra[] {
  const extras: PageExtra[] = [];
  if (content.includes("mq-math") && /class="mq-math[ "]/.test(content)) {
    extras.push({ name: `temml-${versionOf("temml")}.css`, kind: "stylesheet", purpose: "math" });
  }
  if (content.includes('class="mq-code-block mq-diagram')) {
    extras.push({ name: `mermaid-${versionOf("mermaid")}.js`, kind: "script", purpose: "diagrams" });
  }
  return extras;
}

export function readExtra({ purpose }: PageExtra): string {
  return purpose === "math" ? readMathStyles() : readMermaid();
}

function versionOf(library: string): string {
  return (require(`${library}/package.json`) as { version: string }).version;
}

function readMermaid(): string {
  return readFileSync(require.resolve("mermaid/dist/mermaid.min.js"), "utf8");
}

/** Temml's corrections to how each browser draws MathML, with its one small font inlined. */
function readMathStyles(): string {
  const font = readFileSync(require.resolve("temml/dist/Temml.woff2"), "base64");
  const css = readFileSync(require.resolve("temml/dist/Temml-Local.css"), "utf8");
  return css.replace("url('Temml.woff2')", `url('data:font/woff2;base64,${font}')`);
}
