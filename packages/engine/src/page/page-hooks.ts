import type { Diagnostic } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import type {
  Asset,
  Companion,
  OutputFile,
  ParsedPage,
  RenderedPage,
  RoutedModel,
  SiteFolder,
  SiteHooks,
  SitePage,
} from "@marquetry/site-model";
import { SetupError } from "@marquetry/site-model";
import { fileOfAsset, urlOfFile } from "../plugins/assets.ts";
import { hookFailure } from "../plugins/hook-failure.ts";
import type { SiteRegistry } from "../plugins/site-registry.ts";
import { loadAtOnce, StillLoading } from "./on-demand.ts";

/** What each plugin's `prefetch` or `collect` returned, by the plugin's place among those with hooks. */
export type HookValues = unknown[];

/** Runs the hooks that plugins have for each page. What one throws is an error at that page. */
export class PageHooks {
  private readonly site: RoutedModel;
  private readonly registry: SiteRegistry;
  private readonly folder: SiteFolder;
  private readonly taken: Set<string>;

  constructor(site: RoutedModel, registry: SiteRegistry, folder: SiteFolder) {
    this.site = site;
    this.registry = registry;
    this.folder = folder;
    this.taken = new Set([...site.pages, ...site.files].map(({ url }) => url));
  }

  /** Throws a `SetupError` if a plugin fails, since no page could be drawn as it should be. */
  async start(onDemand = loadAtOnce): Promise<void> {
    for (const { plugin, hooks } of this.registry.hooks) {
      try {
        await hooks.start?.({ site: this.site, folder: this.folder, onDemand });
      } catch (error) {
        throw new SetupError(hookFailure(plugin, "site.start", error), this.folder.diagnostics);
      }
    }
  }

  /** Returns the assets that were added to the page. */
  transform(
    page: Omit<ParsedPage, "addAsset" | "folder">,
    fetched: HookValues,
    diagnostics: Diagnostic[],
    takesPart: (hooks: SiteHooks) => boolean = () => true,
  ): OutputFile[] {
    const assets: OutputFile[] = [];
    const addAsset = (asset: Asset): void => void assets.push(fileOfAsset(asset, this.folder));
    for (const [index, { plugin, hooks }] of this.registry.hooks.entries()) {
      if (!hooks.transform || !takesPart(hooks)) continue;
      attempt(plugin, "site.transform", page, diagnostics, () =>
        hooks.transform?.({ ...page, folder: this.folder, addAsset }, fetched[index]),
      );
    }
    return assets;
  }

  collect(page: RenderedPage, diagnostics: Diagnostic[]): HookValues {
    return this.registry.hooks.map(
      ({ plugin, hooks }) =>
        hooks.collect &&
        attempt(plugin, "site.collect", page, diagnostics, () => asJson(hooks.collect?.(page))),
    );
  }

  /** A page is asked for these several times, so only one caller passes `diagnostics`. */
  companionsOf(
    page: SitePage,
    diagnostics: Diagnostic[] = [],
  ): { plugin: string; companion: Companion; type: string; url: string }[] {
    return this.registry.hooks.flatMap(({ plugin, hooks: { companion } }) => {
      if (!companion) return [];
      const url = attempt(plugin, "site.companion", page, diagnostics, () => {
        const path = companion.urlOf(page, this.site);
        return path && urlOfFile(path);
      });
      return url && !this.taken.has(url) ? { plugin, companion, type: companion.type, url } : [];
    });
  }

  companionFiles(page: RenderedPage, diagnostics: Diagnostic[]): OutputFile[] {
    return this.companionsOf(page).flatMap(({ plugin, companion, url }) => {
      const content = attempt(plugin, "site.companion", page, diagnostics, () => companion.contentOf(page));
      return content === undefined ? [] : { url, content };
    });
  }
}

/** A copy that is the same whether or not it crosses threads. */
export function asJson(value: unknown): unknown {
  notAwaited(value);
  if (value === undefined || typeof value === "string") return value;
  return JSON.parse(JSON.stringify(value));
}

function notAwaited<Value>(value: Value): Value {
  if (!(value instanceof Promise)) return value;
  // The error below stands for whatever it rejects with.
  value.catch(() => {});
  throw new TypeError("it cannot be async. Wait in `extend`, `prefetch` or `emit`");
}

function attempt<Result>(
  plugin: string,
  part: string,
  { file }: SitePage,
  diagnostics: Diagnostic[],
  run: () => Result,
): Result | undefined {
  try {
    return notAwaited(run());
  } catch (error) {
    if (error instanceof StillLoading) throw error;
    diagnostics.push(diagnose(hookFailure(plugin, part, error), file));
    return undefined;
  }
}
