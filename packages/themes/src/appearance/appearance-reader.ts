import { posix, relative, resolve, sep } from "node:path";
import { diagnose } from "@marquetry/core/kit";
import type { OutputFile, SiteFolder, SiteModel, SiteSettings, Theme } from "@marquetry/site-model";
import { hrefsFrom, namedByContent } from "@marquetry/source-kit";
import { type BrandColors, colorStyles } from "../brand/color-styles.ts";
import { builtInStyles } from "../built-in-styles.ts";
import { prepareShell, usesKey } from "../shell/own-shell.ts";
import { AppearanceNames, type LayoutChoice, type ThemeChoice } from "./appearance-names.ts";
import { compileOwnStylesheet } from "./own-stylesheet.ts";
import { readWithPartials } from "./partials.ts";
import { compilePluginTheme } from "./plugin-theme.ts";

/** A theme and a layout, with every file that they need. Plain data. */
export interface Appearance {
  theme: ThemeChoice;
  layout: LayoutChoice;
  /** The URLs for each step of the cascade, besides our common stylesheet, which every appearance has. */
  styles: Record<"common" | "layout" | "theme", string[]>;
  /** Our styles for content alone. They replace the common ones where the site draws all around it. */
  contentStyles?: string;
  /** The site's own HTML around a page. */
  shell?: string;
  /** The site's `index.js`, unless its shell loads it. */
  script?: string;
  /** The script has Marque's search, which takes the place of ours and needs its own index. */
  hasOwnSearch?: boolean;
  /** What the shell's theme switcher offers, if it has one. */
  switchable: { name: string; url: string }[];
  files: OutputFile[];
}

/** How far a folder is ours. In another tool's, `layouts/` and `themes/` are that tool's business. */
export type Ownership = "configured" | "bare" | "foreign";

export function ownershipOf({ ownTemplates }: Pick<SiteModel, "ownTemplates">): Ownership {
  if (ownTemplates === "surely") return "configured";
  return ownTemplates === "maybe" ? "bare" : "foreign";
}

/** What the search in a Marque site's own script fetches. */
export const OWN_SEARCH_INDEX = "/search-index.json";

const OWN_INDEX = /(["'`])\/search-index\.json/g;
const SCRIPT_ADDRESS = /(\ssrc=["'])(?:\.?\/)?index\.js(?=["'])/gi;

/** Builds appearances from the site's files and ours. Faults go to the folder's diagnostics. */
export class AppearanceReader {
  readonly names: AppearanceNames;
  private readonly folder: SiteFolder;
  private readonly ownership: Ownership;
  private readonly indexHref: string;
  private readonly colors: BrandColors;

  constructor(folder: SiteFolder, ownership: Ownership, settings: SiteSettings, themes: Theme[]) {
    this.indexHref = hrefsFrom("/", settings.base ?? "/")(OWN_SEARCH_INDEX);
    this.colors = settings;
    this.folder = folder;
    this.ownership = ownership;
    const own = ownership === "foreign" ? [] : [...folder.list("themes/"), ...folder.list("layouts/")];
    this.names = new AppearanceNames(own, themes);
  }

  /** A theme is a path, from the working directory or the site's folder, or else a name. */
  theme(written: string): ThemeChoice | undefined {
    const fromHere = relative(this.folder.bounds.root, resolve(written)).split(sep).join("/");
    const paths = /\/|\.css$/i.test(written) ? [fromHere, posix.normalize(written)] : [];
    const file = this.first(
      paths.flatMap((path) => (/\.css$/i.test(path) ? path : [`${path}.css`, `${path}/theme.css`])),
    );
    return file ? { name: written, file } : this.names.theme(written);
  }

  read(theme: ThemeChoice, layout: LayoutChoice): Appearance {
    const files: OutputFile[] = [];
    const add = (file: OutputFile): string => {
      files.push(file);
      return file.url;
    };
    const ours = (name: string) => add(namedByContent(`${posix.basename(name)}.css`, builtInStyles(name)));
    const theirs = (file?: string) => (file ? [compileOwnStylesheet(this.folder, file, files).url] : []);
    const themeUrl = (choice: ThemeChoice) =>
      theirs(choice.file)[0] ?? compilePluginTheme(this.names.pluginTheme(choice), this.folder, files).url;

    const written = this.readShell(theme, layout);
    const drawsAll = written !== undefined && layout.file !== undefined;
    const scriptFile = this.scriptFile(written !== undefined);
    const code = scriptFile && readWithPartials(this.folder, scriptFile);
    const script =
      code &&
      add(
        namedByContent(
          "index.js",
          code.replace(OWN_INDEX, (_, quote) => quote + this.indexHref),
        ),
      );
    const shell = script ? written?.replace(SCRIPT_ADDRESS, `$1${script}`) : written;
    const offered =
      shell && /\{\{\s*theme_switcher_(?:options|config)/.test(shell) ? this.names.themeNames : [];
    const themeSheet = themeUrl(theme);
    const colors = colorStyles(this.colors, String(files.find(({ url }) => url === themeSheet)?.content));
    const branded = colors ? [add(namedByContent("color.css", colors))] : [];
    return {
      theme,
      layout,
      styles: {
        common: [...branded, ...theirs(this.first(["common.css", "styles/common.css"]))],
        layout: [...(drawsAll ? [] : [ours(`layouts/${layout.builtIn}`)]), ...theirs(layout.file)],
        theme: [themeSheet],
      },
      contentStyles: drawsAll ? ours("content") : undefined,
      shell: shell && prepareShell(shell),
      script: shell === written ? script : undefined,
      hasOwnSearch: written !== undefined && code?.includes(OWN_SEARCH_INDEX),
      switchable: offered.map((name) => ({ name, url: themeUrl(this.names.theme(name) ?? theme) })),
      files,
    };
  }

  private readShell(theme: ThemeChoice, layout: LayoutChoice): string | undefined {
    const themeFolder = theme.file?.endsWith("/theme.css") ? [posix.dirname(theme.file)] : [];
    const file = this.first([
      ...themeFolder.flatMap((folder) => [`${folder}/index.html`, `${folder}/base.html`]),
      `layouts/${layout.name}.html`,
      "layouts/index.html",
      "themes/index.html",
    ]);
    if (!file) return undefined;
    // A folder with no configuration may have another generator's templates under these names.
    if (this.ownership === "bare" && !usesKey(this.folder.readText(file) ?? "", "content")) return undefined;
    const shell = readWithPartials(this.folder, file);
    if (usesKey(shell, "content")) return shell;
    const message = "This shell has no `{{ content }}`, so every page would be empty.";
    const hint = "Write `{{ content }}` where the page's text belongs.";
    this.folder.diagnostics.push(
      diagnose({ id: "shell-no-content", severity: "error", message, hint }, file),
    );
    return undefined;
  }

  private scriptFile(hasShell: boolean): string | undefined {
    // In a program's folder, `layouts/index.js` is its source code.
    if (this.ownership === "bare" && !hasShell) return undefined;
    return this.first(["layouts/index.js", "themes/index.js"]);
  }

  private first(files: string[]): string | undefined {
    return this.ownership === "foreign" ? undefined : files.find((file) => this.folder.has(file));
  }
}
