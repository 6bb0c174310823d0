import { readFileSync } from "node:fs";
import type { Theme } from "@marquetry/site-model";
import { assetPath, builtInStyles, inlineIcons } from "./built-in-styles.ts";
import { DEFAULT_THEME, THEMES } from "./catalog.ts";

const TOKEN = /(--mq-[\w-]+):([^;]+);/g;
const CLASS = /\.mq-[a-z\d-]+/g;

const read = (name: string): string => readFileSync(assetPath(`styles/${name}.css`), "utf8");

/** A built-in theme as its author wrote it, able to stand alone in a site's `themes/`. */
export function themeSource(name: string): string {
  return inlineIcons(read(`themes/${name}`));
}

/** Each is read when its `css` is asked for. */
export function builtInThemes(): Theme[] {
  return THEMES.map((name) => ({
    name,
    get css() {
      return themeSource(name);
    },
  }));
}

/** A theme's text, followed by every token that it leaves alone and every class that it could style. */
export function themeTemplate(theme: string): string {
  const set = new Set([...theme.matchAll(TOKEN)].map(([, name]) => name));
  const defaults = [...(read(`themes/${DEFAULT_THEME}`) + read("base/tokens")).matchAll(TOKEN)];
  const tokens = defaults.flatMap(([, name, value = ""]) => {
    if (set.has(name)) return [];
    set.add(name);
    return `  /* ${name}: ${value.trim().replace(/\s+/g, " ")}; */`;
  });
  const classes = [...new Set(builtInStyles("site").match(CLASS))].sort();
  return [
    theme,
    "/* The other tokens, with their defaults. Take one out of its comment to change it. */",
    `:root {\n${tokens.join("\n")}\n}\n`,
    "/* The classes of the page and its components. A rule written here wins over the built-in ones. */",
    ...classes.map((selector) => `${selector} {}`),
    "",
  ].join("\n");
}
