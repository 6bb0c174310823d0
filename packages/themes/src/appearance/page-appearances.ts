import type { Diagnostic, Document, Problem } from "@marquetry/core";
import { diagnose, hasErrors } from "@marquetry/core/kit";
import type { RoutedModel, SiteFolder, Theme } from "@marquetry/site-model";
import { retiredTheme } from "./appearance-names.ts";
import { type Appearance, AppearanceReader, ownershipOf } from "./appearance-reader.ts";

export interface PageAppearance {
  appearance: Appearance;
  diagnostics: Diagnostic[];
}

/** Finds the appearance that a page's front matter asks for. Each is built once, when a page first needs it. */
export class PageAppearances {
  private readonly site: RoutedModel;
  private readonly appearance: Appearance;
  private readonly folder: SiteFolder;
  private readonly themes: Theme[];
  private readonly built = new Map<string, PageAppearance>();
  private reader?: AppearanceReader;

  constructor(site: RoutedModel, appearance: Appearance, folder: SiteFolder, themes: Theme[]) {
    this.themes = themes;
    this.site = site;
    this.appearance = appearance;
    this.folder = folder;
  }

  appearanceOf(document: Document): PageAppearance {
    const diagnostics: Diagnostic[] = [];
    const theme = this.choose("theme", document, diagnostics, (reader, name) => reader.theme(name));
    const layout = this.choose("layout", document, diagnostics, (reader, name) => reader.names.layout(name));
    const { appearance } = this;
    if (!this.reader || (!theme && !layout)) return { appearance, diagnostics };

    const key = JSON.stringify([theme, layout]);
    let result = this.built.get(key);
    if (!result) {
      const own = this.reader.read(theme ?? appearance.theme, layout ?? appearance.layout);
      const faults = this.folder.diagnostics.splice(0);
      const isBroken = hasErrors(faults);
      // A page that sets its theme is not for switching.
      result = {
        appearance: isBroken ? appearance : { ...own, switchable: theme ? [] : own.switchable },
        diagnostics: faults,
      };
      this.built.set(key, result);
    }
    return { appearance: result.appearance, diagnostics: [...diagnostics, ...result.diagnostics] };
  }

  private choose<Choice extends { name: string; retired?: boolean }>(
    kind: "theme" | "layout",
    { frontmatter, frontmatterSource, file }: Document,
    diagnostics: Diagnostic[],
    find: (reader: AppearanceReader, name: string) => Choice | undefined,
  ): Choice | undefined {
    const ownership = ownershipOf(this.site);
    const [key = "", value] =
      Object.entries(frontmatter).findLast(([name]) => name.toLowerCase() === kind) ?? [];
    const name = typeof value === "string" ? value.trim() : "";
    if (!name) return undefined;
    this.reader ??= new AppearanceReader(this.folder, ownership, this.site.settings, this.themes);
    const report = (problem: Problem) =>
      diagnostics.push(diagnose(problem, file, { line: frontmatterSource?.lines[key] ?? 1, column: 1 }));

    // Elsewhere the key may be another tool's, as in Jekyll's `layout: post` and `layout: default`.
    const isOurs = ownership === "configured" || /\.mq$/i.test(file ?? "");
    const choice = find(this.reader, name);
    if (choice?.retired) report(retiredTheme(name));
    if (choice) return isOurs || name.toLowerCase() !== "default" ? choice : undefined;
    const isMisspelt = ownership === "bare" && this.reader.names.guess(kind, name) !== undefined;
    if (isOurs || isMisspelt) report(this.reader.names.unknown(kind, name));
    return undefined;
  }
}
