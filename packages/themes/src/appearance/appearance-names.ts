import type { Problem } from "@marquetry/core";
import { nearest } from "@marquetry/core/kit";
import { SetupError, type Theme } from "@marquetry/site-model";
import {
  builtInLayout,
  builtInTheme,
  DEFAULT_LAYOUT,
  DEFAULT_THEME,
  LAYOUTS,
  type Layout,
  THEMES,
} from "../catalog.ts";

export interface ThemeChoice {
  name: string;
  /** The site's own. Without it, the name is that of a plugin's theme. */
  file?: string;
  /** The name is one of Marque's older themes, and the default stands in for it. */
  retired?: boolean;
}

export interface LayoutChoice {
  name: string;
  builtIn: Layout;
  file?: string;
}

const FOLDER_THEME = "/theme.css";
const RETIRED_THEME = /^(?:legacy\/)?(?:destiny|gruyere|javarti|mida)$/i;

/** Knows what each `theme` and `layout` of a site stands for. */
export class AppearanceNames {
  private readonly themes = new Map<string, string>();
  private readonly layouts = new Map<string, string>();
  private readonly ofPlugins: Map<string, Theme>;

  /** `files` are those in the site's `themes/` and `layouts/`. */
  constructor(files: string[], ofPlugins: Theme[]) {
    this.ofPlugins = new Map(ofPlugins.map((theme) => [theme.name, theme]));
    const styles = files.filter((file) => /\.css$/i.test(file));
    const themes = styles.filter((file) => file.startsWith("themes/"));
    const mains = themes.filter((file) => /^themes\/.+\/theme\.css$/i.test(file));
    const folders = mains.map((file) => file.slice(0, -FOLDER_THEME.length));
    for (const file of mains) this.themes.set(file.slice("themes/".length, -FOLDER_THEME.length), file);
    for (const file of themes) {
      const isPart = folders.some((folder) => file.startsWith(`${folder}/`));
      if (!isPart) this.themes.set(file.slice("themes/".length, -".css".length), file);
    }
    for (const file of styles) {
      const name = /^layouts\/([^/]+)\.css$/i.exec(file)?.[1];
      if (name) this.layouts.set(name, file);
    }
  }

  get themeNames(): string[] {
    return [...new Set([...this.ofPlugins.keys(), ...this.themes.keys()])];
  }

  theme(written: string): ThemeChoice | undefined {
    const wanted = written.replace(/\.css$/i, "");
    const ofPlugin = spellingOf(wanted, this.ofPlugins) ?? builtInTheme(wanted);
    const byLastSegment = () =>
      [...this.themes.keys()].find((name) => name.toLowerCase().endsWith(`/${wanted.toLowerCase()}`));
    const name = spellingOf(wanted, this.themes) ?? (ofPlugin ? undefined : byLastSegment());
    if (name) return { name, file: this.themes.get(name) };
    if (ofPlugin) return { name: ofPlugin };
    return RETIRED_THEME.test(wanted) ? { name: DEFAULT_THEME, retired: true } : undefined;
  }

  /** What a choice with no `file` stands for. */
  pluginTheme({ name }: ThemeChoice): Theme {
    const theme = this.ofPlugins.get(name);
    if (!theme) throw new SetupError(this.unknown("theme", name));
    return theme;
  }

  layout(written: string): LayoutChoice | undefined {
    const builtIn = builtInLayout(written);
    const name = spellingOf(written, this.layouts) ?? builtIn;
    return name ? { name, builtIn: builtIn ?? DEFAULT_LAYOUT, file: this.layouts.get(name) } : undefined;
  }

  /** The name that a misspelt one was probably meant to be. */
  guess(kind: "theme" | "layout", written: string): string | undefined {
    return nearest(written, this.known(kind));
  }

  unknown(kind: "theme" | "layout", written: string): Problem {
    const meant = this.guess(kind, written);
    return {
      id: `${kind}-unknown`,
      message: `There is no ${kind} \`${written}\`. The ${kind}s are ${this.known(kind).join(", ")}.`,
      hint: meant ? `Did you mean \`${meant}\`?` : `Choose one of those, or add \`${kind}s/${written}.css\`.`,
    };
  }

  private known(kind: "theme" | "layout"): string[] {
    return kind === "theme" ? this.themeNames : [...new Set([...LAYOUTS, ...this.layouts.keys()])];
  }
}

export function retiredTheme(written: string): Problem {
  return {
    id: "theme-retired",
    message: `The theme \`${written}\` is not built in, so \`${DEFAULT_THEME}\` is used.`,
    hint: `Add \`themes/${written}.css\` to the site, or choose one of ${THEMES.join(", ")}.`,
  };
}

function spellingOf(wanted: string, files: Map<string, unknown>): string | undefined {
  if (files.has(wanted)) return wanted;
  return [...files.keys()].find((name) => name.toLowerCase() === wanted.toLowerCase());
}
