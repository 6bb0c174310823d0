import { culori, readColor } from "./colors.ts";

/** Light ink vanishes on a light ground, and dark ink on a dark one. */
export type Ink = "light" | "dark";

export interface Paints {
  /** How much there is of each colour. */
  amounts: Map<string, number>;
  /** Whether it is wide enough to be lettering. */
  isWide: boolean;
}

export const WIDE_FROM = 2;

/** The ink of a picture with no ground of its own. Undefined if it shows on any ground, or cannot be read. */
export async function inkOf(file: string, bytes: Uint8Array): Promise<Ink | undefined> {
  try {
    if (/\.svg$/i.test(file)) return inkAmong((await import("./svg-paints.ts")).svgPaints(bytes), 1);
    if (/\.png$/i.test(file)) return inkAmong((await import("./png-paints.ts")).pngPaints(bytes), 0.75);
  } catch {
    // A browser may yet make something of it.
  }
  return undefined;
}

/** `most` is the share that one ink must have. Lettering beside a coloured mark needs less. */
function inkAmong(paints: Paints | undefined, most: number): Ink | undefined {
  if (!paints) return undefined;
  const sums = { light: 0, dark: 0, other: 0 };
  for (const [color, amount] of paints.amounts) sums[inkOfColor(color) ?? "other"] += amount;
  const all = sums.light + sums.dark + sums.other;
  const [ink, opposite] =
    sums.light > sums.dark ? (["light", "dark"] as const) : (["dark", "light"] as const);
  const isLettering = paints.isWide && sums[ink] / all >= 0.3 && sums[opposite] / all < 0.05;
  return isLettering || sums[ink] / all >= most ? ink : undefined;
}

function inkOfColor(written: string): Ink | undefined {
  const color = readColor(written);
  if (!color) return undefined;
  const luminance = culori().wcagLuminance(color);
  if (luminance < 0.055) return "dark";
  return luminance > 0.7 && color.c < 0.08 ? "light" : undefined;
}
