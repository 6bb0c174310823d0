import type { Diagnostic } from "@marquetry/core";
import type { OutputFile, SitePage } from "@marquetry/site-model";
import { outputFileOf } from "@marquetry/source-kit";
import type { PageRenderer } from "../page/page-renderer.ts";
import { outputMatcher, outputsOf } from "../plugins/outputs.ts";
import { type CollectedPage, type Emitted, emit } from "../steps/emit.ts";
import { shellFiles } from "../steps/prepare.ts";
import type { PageRecords } from "./page-records.ts";

/** What a build writes besides pages and copies. Each part is made when one of its files is first asked for. */
export class GeneratedFiles {
  private readonly renderer: PageRenderer;
  private readonly records: PageRecords;
  private readonly report: (diagnostics: Diagnostic[]) => void;
  private readonly emitted = new Map<number, Promise<Emitted>>();
  private ofShell?: Map<string, OutputFile>;
  private companions?: Map<string, SitePage>;
  private collected?: Promise<CollectedPage[]>;

  constructor(renderer: PageRenderer, records: PageRecords, report: (diagnostics: Diagnostic[]) => void) {
    this.renderer = renderer;
    this.records = records;
    this.report = report;
  }

  /** `path` is the file that a build would write. */
  async find(path: string): Promise<OutputFile | undefined> {
    this.ofShell ??= new Map(shellFiles(this.renderer).map((file) => [outputFileOf(file.url), file]));
    return (await this.findCompanion(path)) ?? (await this.findEmitted(path)) ?? this.ofShell.get(path);
  }

  private async findCompanion(path: string): Promise<OutputFile | undefined> {
    const { site, hooks } = this.renderer;
    this.companions ??= new Map(
      site.pages.flatMap((page) =>
        hooks.companionsOf(page).map(({ url }) => [outputFileOf(url), page] as const),
      ),
    );
    const page = this.companions.get(path);
    const { companions = [] } = page ? await this.records.render(page, true) : {};
    return companions.find(({ url }) => outputFileOf(url) === path);
  }

  private async findEmitted(path: string): Promise<OutputFile | undefined> {
    const { site, registry } = this.renderer;
    for (const [index, { hooks }] of registry.hooks.entries()) {
      if (!hooks.emit || !outputMatcher(outputsOf(hooks, site) ?? ["*"])(path)) continue;
      const running = this.emitted.get(index) ?? this.runEmit(index, hooks.collect !== undefined);
      this.emitted.set(index, running);
      const file = (await running).files.find(({ url }) => outputFileOf(url) === path);
      if (file) return file;
    }
    return undefined;
  }

  private async runEmit(index: number, collects: boolean): Promise<Emitted> {
    if (collects) this.collected ??= this.collectAll();
    const result = await emit(this.renderer, index, (collects && (await this.collected)) || []);
    this.report(result.diagnostics);
    return result;
  }

  private async collectAll(): Promise<CollectedPage[]> {
    const pages: CollectedPage[] = [];
    for await (const { page, collected } of this.records.renderAll())
      pages.push({ url: page.url, collected });
    return pages;
  }
}
