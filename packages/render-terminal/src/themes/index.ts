export { readBase16 } from "./base16.ts";
export { THEMES } from "./built-in.ts";
export { mixColors, readableOn } from "./contrast.ts";
export type { Palette, Slot, TerminalTheme } from "./theme.ts";
