// biome-ignore format: the greys in one row, the accents in the other
const SLOTS = [
  "base00", "base01", "base02", "base03", "base04", "base05", "base06", "base07",
  "base08", "base09", "base0A", "base0B", "base0C", "base0D", "base0E", "base0F",
] as const;

export type Slot = (typeof SLOTS)[number];

/** Each colour is `#rrggbb`. */
export type Palette = Record<Slot, string>;

/** A Base16 colour scheme. */
export interface TerminalTheme {
  name: string;
  variant: "dark" | "light";
  palette: Palette;
}

export function paletteOf(colorOf: (slot: Slot, index: number) => string): Palette {
  return Object.fromEntries(SLOTS.map((slot, index) => [slot, colorOf(slot, index)])) as Palette;
}
