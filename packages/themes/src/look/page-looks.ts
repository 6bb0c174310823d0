import type { Diagnostic, Document, Problem } from "@marquetry/core";
import { diagnose, hasErrors } from "@marquetry/core/kit";
import type { RoutedModel, SiteFolder } from "@marquetry/site-model";
import { retiredTheme } from "./look-names.ts";
import { type Look, LookReader, ownershipOf } from "./look-reader.ts";

export interface PageLook {
  look: Look;
  diagnostics: Diagnostic[];
}

/** Finds the look that a page's front matter asks for. Each is built once, when a page first needs it. */
export class PageLooks {
  private readonly site: RoutedModel;
  private readonly look: Look;
  private readonly folder: SiteFolder;
  private readonly built = new Map<string, PageLook>();
  private reader?: LookReader;

  constructor(site: RoutedModel, look: Look, folder: SiteFolder) {
    this.site = site;
    this.look = look;
    this.folder = folder;
  }

  lookOf(document: Document): PageLook {
    const diagnostics: Diagnostic[] = [];
    const theme = this.choose("theme", document, diagnostics, (reader, name) => reader.theme(name));
    const layout = this.choose("layout", document, diagnostics, (reader, name) => reader.names.layout(name));
    const { look } = this;
    if (!this.reader || (!theme && !layout)) return { look, diagnostics };

    const key = JSON.stringify([theme, layout]);
    let result = this.built.get(key);
    if (!result) {
      const own = this.reader.read(theme ?? look.theme, layout ?? look.layout);
      const faults = this.folder.diagnostics.splice(0);
      const isBroken = hasErrors(faults);
      // A page that sets its theme is not for switching.
      result = {
        look: isBroken ? look : { ...own, switchable: theme ? [] : own.switchable },
        diagnostics: faults,
      };
      this.built.set(key, result);
    }
    return { look: result.look, diagnostics: [...diagnostics, ...result.diagnostics] };
  }

  private choose<Choice extends { name: string; retired?: boolean }>(
    kind: "theme" | "layout",
    { frontmatter, frontmatterSource, file }: Document,
    diagnostics: Diagnostic[],
    find: (reader: LookReader, name: string) => Choice | undefined,
  ): Choice | undefined {
    const ownership = ownershipOf(this.site);
    const [key = "", value] =
      Object.entries(frontmatter).findLast(([name]) => name.toLowerCase() === kind) ?? [];
    const name = typeof value === "string" ? value.trim() : "";
    if (!name) return undefined;
    this.reader ??= new LookReader(this.folder, ownership, this.site.settings.base);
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
