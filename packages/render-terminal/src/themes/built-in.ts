import { paletteOf, type TerminalTheme } from "./theme.ts";

/** The built-in themes, by name. Their authors are credited in docs/terminal.md. */
export const THEMES = {
  "catppuccin-latte": theme("catppuccin-latte", "light", {
    greys: "eff1f5 e6e9ef bcc0cc 9ca0b0 6c6f85 4c4f69 3d3f54 2f3141",
    accents: "d20f39 fe640b df8e1d 40a02b 179299 1e66f5 8839ef e64553",
  }),
  "catppuccin-frappe": theme("catppuccin-frappe", "dark", {
    greys: "303446 292c3c 51576d 737994 a5adce c6d0f5 f2d5cf ffffff",
    accents: "e78284 ef9f76 e5c890 a6d189 81c8be 8caaee ca9ee6 ea999c",
  }),
  "catppuccin-macchiato": theme("catppuccin-macchiato", "dark", {
    greys: "24273a 1e2030 363a4f 494d64 5b6078 cad3f5 f4dbd6 b7bdf8",
    accents: "ed8796 f5a97f eed49f a6da95 8bd5ca 8aadf4 c6a0f6 f0c6c6",
  }),
  "catppuccin-mocha": theme("catppuccin-mocha", "dark", {
    greys: "1e1e2e 181825 45475a 6c7086 a6adc8 cdd6f4 f5e0dc ffffff",
    accents: "f38ba8 fab387 f9e2af a6e3a1 94e2d5 89b4fa cba6f7 eba0ac",
  }),
  "gruvbox-material-dark": theme("gruvbox-material-dark", "dark", {
    greys: "292828 32302f 504945 665c54 bdae93 ddc7a1 ebdbb2 fbf1c7",
    accents: "ea6962 e78a4e d8a657 a9b665 89b482 7daea3 d3869b bd6f3e",
  }),
  "gruvbox-material-light": theme("gruvbox-material-light", "light", {
    greys: "fbf1c7 f2e5bc d5c4a1 bdae93 665c54 654735 3c3836 282828",
    accents: "c14a4a c35e0a b47109 6c782e 4c7a5d 45707a 945e80 e78a4e",
  }),
  nord: theme("nord", "dark", {
    greys: "2e3440 3b4252 434c5e 4c566a d8dee9 e5e9f0 eceff4 8fbcbb",
    accents: "bf616a d08770 ebcb8b a3be8c 88c0d0 81a1c1 b48ead 5e81ac",
  }),
  "nord-light": theme("nord-light", "light", {
    greys: "e5e9f0 c2d0e7 b8c5db aebacf 60728c 2e3440 3b4252 29838d",
    accents: "99324b ac4426 9a7500 4f894c 398eac 3b6ea8 97365b 5272af",
  }),
  "oxocarbon-dark": theme("oxocarbon-dark", "dark", {
    greys: "161616 262626 393939 525252 dde1e6 f2f4f8 ffffff 08bdba",
    accents: "3ddbd9 78a9ff ee5396 33b1ff ff7eb6 42be65 be95ff 82cfff",
  }),
  "oxocarbon-light": theme("oxocarbon-light", "light", {
    greys: "f2f4f8 dde1e6 525252 161616 262626 393939 525252 08bdba",
    accents: "ff7eb6 ee5396 ff6f00 0f62fe 673ab7 42be65 be95ff 37474f",
  }),
  "rose-pine": theme("rose-pine", "dark", {
    greys: "191724 1f1d2e 26233a 6e6a86 908caa e0def4 e0def4 524f67",
    accents: "eb6f92 f6c177 ebbcba 31748f 9ccfd8 c4a7e7 f6c177 524f67",
  }),
  "rose-pine-dawn": theme("rose-pine-dawn", "light", {
    greys: "faf4ed fffaf3 f2e9de 9893a5 797593 575279 575279 cecacd",
    accents: "b4637a ea9d34 d7827e 286983 56949f 907aa9 ea9d34 cecacd",
  }),
  "rose-pine-moon": theme("rose-pine-moon", "dark", {
    greys: "232136 2a273f 393552 6e6a86 908caa e0def4 e0def4 56526e",
    accents: "eb6f92 f6c177 ea9a97 3e8fb0 9ccfd8 c4a7e7 f6c177 56526e",
  }),
  "solarized-dark": theme("solarized-dark", "dark", {
    greys: "002b36 073642 586e75 657b83 839496 93a1a1 eee8d5 fdf6e3",
    accents: "dc322f cb4b16 b58900 859900 2aa198 268bd2 6c71c4 d33682",
  }),
  "solarized-light": theme("solarized-light", "light", {
    greys: "fdf6e3 eee8d5 93a1a1 839496 657b83 586e75 073642 002b36",
    accents: "dc322f cb4b16 b58900 859900 2aa198 268bd2 6c71c4 d33682",
  }),
} satisfies Record<string, TerminalTheme>;

/** `greys` are base00 to base07, and `accents` base08 to base0F. */
function theme(
  name: string,
  variant: TerminalTheme["variant"],
  { greys, accents }: { greys: string; accents: string },
): TerminalTheme {
  const colors = `${greys} ${accents}`.split(" ");
  return { name, variant, palette: paletteOf((_, index) => `#${colors[index]}`) };
}
