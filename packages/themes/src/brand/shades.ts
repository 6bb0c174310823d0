import type { Oklch } from "culori";
import { culori, hexOf, type Scheme, tintOf } from "./colors.ts";

/** What text in the site's colour may stand on. */
export interface Grounds {
  plain: string[];
  /** Those that are also drawn with a tint of the colour itself. */
  tinted: string[];
}

/** AA asks for 4.5. The rest is for how browsers round. */
const LEAST_CONTRAST = 4.6;
/** The strongest tint behind text in the same colour. */
export const TINT = 0.12;
const STEP = 0.005;
const GREY_BELOW = 0.02;

/** The colour, made only as much darker or lighter as it must be to be read on each ground. */
export function readableShade(color: Oklch, scheme: Scheme, { plain, tinted }: Grounds): string {
  const { wcagContrast } = culori();
  for (let l = startOf(color, scheme); l > 0 && l < 1; l += scheme === "light" ? -STEP : STEP) {
    const shade = hexOf({ ...color, l });
    const grounds = [...plain, ...tinted, ...tinted.map((ground) => tintOf(shade, ground, TINT))];
    if (grounds.every((ground) => wcagContrast(shade, ground) >= LEAST_CONTRAST)) return shade;
  }
  return scheme === "light" ? "#000000" : "#ffffff";
}

/** A grey that is only just readable would look disabled, so a brand without a hue gets ink. */
function startOf({ l, c }: Oklch, scheme: Scheme): number {
  const isGrey = c < GREY_BELOW;
  if (scheme === "light") return Math.max(STEP, Math.min(l, isGrey ? 0.3 : 1 - STEP));
  return Math.min(1 - STEP, Math.max(l, isGrey ? 0.92 : 0.7));
}

/** A ground for light text, such as a dark header. */
export const deepShade = (color: Oklch): string => hexOf({ ...color, l: 0.3, c: Math.min(color.c, 0.1) });

/** A ground for dark text. */
export const paleShade = (color: Oklch): string => hexOf({ ...color, l: 0.9, c: Math.min(color.c, 0.15) });
