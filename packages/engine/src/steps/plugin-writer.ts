import type { OutputFile, ReportInFile } from "@marquetry/site-model";
import { outputFileOf } from "@marquetry/source-kit";
import type { PageRenderer } from "../page/page-renderer.ts";
import { urlOfFile } from "../plugins/assets.ts";

const ownersOfSites = new WeakMap<PageRenderer, Map<string, string>>();

/** Keeps what one call of a hook writes, and lets it replace nothing of the site's. */
export class PluginWriter {
  private readonly written = new Map<string, OutputFile>();
  private readonly renderer: PageRenderer;
  private readonly plugin: string;
  private readonly report: ReportInFile;
  private isClosed = false;

  constructor(renderer: PageRenderer, plugin: string, report: ReportInFile) {
    this.renderer = renderer;
    this.plugin = plugin;
    this.report = report;
  }

  readonly has = (path: string): boolean => this.ownerOf(urlOfFile(path)) !== undefined;

  readonly write = (path: string, content: OutputFile["content"]): void => {
    const { plugin } = this;
    if (this.isClosed) throw new Error(`The plugin "${plugin}" wrote \`${path}\` after its hook had ended.`);
    const url = urlOfFile(path);
    if (typeof content !== "string" && !(content instanceof Uint8Array))
      throw new TypeError(`The content of \`${path}\` must be text or bytes`);
    const owner = this.ownerOf(url);
    if (owner === undefined) {
      this.written.set(outputFileOf(url), { url, content });
      return;
    }
    const message = `This is at \`${url}\`, so the file that the plugin "${plugin}" makes there is left out.`;
    const hint = "Move one of them to have both.";
    this.report({ id: "page-replaced", severity: "info", message, hint }, owner);
  };

  close(): OutputFile[] {
    this.isClosed = true;
    return [...this.written.values()];
  }

  private ownerOf(url: string): string | undefined {
    const owners = ownersOfSites.get(this.renderer) ?? ownersIn(this.renderer);
    ownersOfSites.set(this.renderer, owners);
    return owners.get(outputFileOf(url));
  }
}

/** The source of each file that is written for a page or copied. */
function ownersIn({ site, hooks }: PageRenderer): Map<string, string> {
  const companions = site.pages.flatMap((page) =>
    hooks.companionsOf(page).map(({ url }) => ({ url, file: page.file })),
  );
  const published = [...companions, ...site.files.filter(({ onlyIfLinked }) => !onlyIfLinked), ...site.pages];
  return new Map(published.map(({ url, file }) => [outputFileOf(url), file]));
}
