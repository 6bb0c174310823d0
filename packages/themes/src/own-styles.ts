import { BROWSERS, lightningCss } from "./built-in-styles.ts";

interface StyleFault {
  message: string;
  line: number;
  column: number;
}

export interface CompiledStyles {
  /** Undefined if nothing could be made of the text. */
  css?: string;
  faults: StyleFault[];
}

/** Gives the address to write for one that the stylesheet has in a `url()` or an `@import`. */
export type Relink = (address: string, kind: "url" | "import") => string;

const MINIFIED_IMPORT = /(?<=^|;|\*\/\s?)@import "([^"\\]*)"/g;
const KNOWS_SCHEMES = /light-dark\(|color-scheme|data-scheme/;
const BACKGROUND = /--mq-background\s*:([^;{}]*)/;

/** Compiles a site's stylesheet for the same browsers as ours. A faulty rule is skipped, as in a browser. */
export function compileStyles(text: string, relink: Relink): CompiledStyles {
  try {
    const { code, warnings } = lightningCss().transform({
      filename: "styles.css",
      code: Buffer.from(withFixedScheme(text)),
      minify: true,
      targets: BROWSERS,
      errorRecovery: true,
      visitor: { Url: (found) => ({ ...found, url: relink(found.url, "url") }) },
    });
    const css = code
      .toString()
      .replace(MINIFIED_IMPORT, (_, address: string) => `@import "${relink(address, "import")}"`);
    return { css, faults: warnings.map(faultOf) };
  } catch (error) {
    return { faults: [faultOf(error as Error)] };
  }
}

function faultOf({ message, loc }: { message: string; loc?: { line: number; column: number } }): StyleFault {
  return { message, line: loc?.line ?? 1, column: Math.max(1, loc?.column ?? 1) };
}

/** A theme with one palette must not get our dark code colours on its light page, nor a toggle. */
function withFixedScheme(text: string): string {
  const background = KNOWS_SCHEMES.test(text) ? undefined : BACKGROUND.exec(text)?.[1];
  if (background === undefined) return text;
  const scheme = isDark(background) ? "dark" : "light";
  return `${text}\n:root{color-scheme:${scheme};--mq-dark:${Number(scheme === "dark")}}.mq-theme-toggle{display:none}`;
}

function isDark(colour: string): boolean {
  let dark = false;
  lightningCss().transformStyleAttribute({
    code: Buffer.from(`color:${colour}`),
    errorRecovery: true,
    visitor: {
      Color(found) {
        if (typeof found !== "object") return;
        if (found.type === "rgb") dark = 0.3 * found.r + 0.59 * found.g + 0.11 * found.b < 128;
        else if ("l" in found) dark = found.l < (found.type === "lab" || found.type === "lch" ? 50 : 0.5);
      },
    },
  });
  return dark;
}
