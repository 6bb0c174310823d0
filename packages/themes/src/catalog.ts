export const THEMES: readonly string[] = ["comte", "gouda", "pycorino", "rustique", "elmental", "rubyola"];
export const DEFAULT_THEME = "comte";

export const LAYOUTS = ["sidebar", "topnav"] as const;
export type Layout = (typeof LAYOUTS)[number];
export const DEFAULT_LAYOUT: Layout = "sidebar";

const OLD_NAMES_OF_TOPNAV = ["default", "xmb", "crossmediabar"];

/** The built-in layout that a name stands for, in any letter case. */
export function builtInLayout(name: string): Layout | undefined {
  const wanted = name.toLowerCase();
  return OLD_NAMES_OF_TOPNAV.includes(wanted) ? "topnav" : LAYOUTS.find((layout) => layout === wanted);
}

/** The built-in theme that a name stands for, in any letter case. `legacy/gouda` is `gouda`. */
export function builtInTheme(name: string): string | undefined {
  const wanted = name.toLowerCase().replace(/^legacy\//, "");
  if (wanted === "default") return DEFAULT_THEME;
  return THEMES.find((theme) => theme === wanted);
}
