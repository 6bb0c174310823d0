import type { Slot, TerminalTheme } from "@marquetry/render-terminal";
import { mixColors, readableOn } from "@marquetry/render-terminal";

const INKS: Record<string, Slot> = {
  text: "base05",
  muted: "base04",
  primary: "base0C",
  secondary: "base0E",
  tertiary: "base09",
  "slide-heading": "base0D",
  "slide-strong": "base0E",
  "slide-emphasis": "base09",
  "slide-code": "base0B",
  "slide-marker": "base0A",
  "code-comment": "base03",
  "code-keyword": "base0E",
  "code-string": "base0B",
  "code-number": "base09",
  "code-function": "base0D",
  "code-property": "base0C",
};

const CALLOUTS: Record<string, Slot> = {
  info: "base0D",
  ok: "base0B",
  important: "base0E",
  warn: "base0A",
  danger: "base08",
};

/** A Base16 theme as the tokens of the content styles. Colours too faint to read are strengthened. */
export function themeTokens({ palette, variant }: TerminalTheme): string {
  const shade = (share: number): string => mixColors(palette.base00, palette.base05, share);
  // No ground that text stands on is further from the background than this.
  const ink = (slot: Slot): string => readableOn(shade(0.18), palette[slot]);
  const tokens = [
    ["background", palette.base00],
    ["surface", shade(0.04)],
    ["surface-alt", shade(0.09)],
    ["border", shade(0.2)],
    ...Object.entries(INKS).map(([name, slot]) => [name, ink(slot)]),
    ...Object.entries(CALLOUTS).flatMap(([name, slot]) => [
      [`callout-${name}-text`, ink(slot)],
      [`callout-${name}-border`, palette[slot]],
      [`callout-${name}-bg`, mixColors(palette.base00, palette[slot], 0.06)],
    ]),
  ];
  const declarations = tokens.map(([name, value]) => `--mq-${name}:${value}`);
  return `:root{color-scheme:${variant};${declarations.join(";")}}`;
}
