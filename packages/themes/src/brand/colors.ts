import { createRequire } from "node:module";
import type { Oklch } from "culori";
import { lightningCss } from "../built-in-styles.ts";

export type Scheme = "light" | "dark";

/** Loaded on first use, since many sites have no colour or logo of their own. */
export function culori(): typeof import("culori") {
  const require = createRequire(import.meta.url);
  return require("culori");
}

/** Any notation of CSS, without its transparency. Undefined if it is no colour, or cannot be seen. */
export function readColor(written: string, scheme: Scheme = "light"): Oklch | undefined {
  const { oklch, parse } = culori();
  try {
    const color = oklch(parse(computed(sideOf(written.trim().toLowerCase(), scheme))));
    if (!color || color.alpha === 0) return undefined;
    return { mode: "oklch", l: Math.min(1, Math.max(0, color.l || 0)), c: color.c || 0, h: color.h || 0 };
  } catch {
    return undefined;
  }
}

function sideOf(value: string, scheme: Scheme): string {
  const [, light, dark] = /^light-dark\(((?:[^(),]|\((?:[^()]|\([^()]*\))*\))+),(.+)\)$/s.exec(value) ?? [];
  return ((scheme === "light" ? light : dark) ?? value).trim();
}

/** Works out `color-mix()`, `calc()` and relative colours. */
function computed(value: string): string {
  if (!value.includes("(")) return value;
  const { code } = lightningCss().transformStyleAttribute({
    code: Buffer.from(`color:${value}`),
    minify: true,
  });
  return code.toString().replace(/^color:/, "");
}

/** The nearest colour that every screen can show. */
export function hexOf(color: Oklch): string {
  const { formatHex, clampChroma } = culori();
  return formatHex(clampChroma(color, "oklch"));
}

/** As `color-mix(in srgb, …)` does it. */
export function tintOf(color: string, ground: string, share: number): string {
  const { formatHex, interpolate } = culori();
  return formatHex(interpolate([ground, color], "rgb")(share));
}
