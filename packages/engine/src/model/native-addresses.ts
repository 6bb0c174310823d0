import { diagnose } from "@marquetry/core/kit";
import {
  type Redirect,
  SetupError,
  type SiteFolder,
  type SiteModel,
  type SiteSettings,
  type SiteSource,
} from "@marquetry/site-model";
import {
  isExternal,
  NOT_FOUND_URL,
  OWN_CONFIGURATION,
  outputFileOf,
  splitAddress,
} from "@marquetry/source-kit";
import { oldUrlOf } from "./redirects.ts";

/** A folder whose overlay names no source may have been published as a native site, by release 0.1. */
export async function withNativeAddresses(
  model: SiteModel,
  source: SiteSource,
  native: SiteSource,
  folder: SiteFolder,
): Promise<SiteModel> {
  const problem = {
    id: "config-overlay",
    severity: "info",
    message: `This file names no \`source\`, so it is laid over the ${model.label} that the folder holds.`,
    hint: `Write \`source = "${source.name}"\` to say so, or \`source = "${native.name}"\` for a native site.`,
  } as const;
  folder.diagnostics.push(diagnose(problem, folder.find(OWN_CONFIGURATION)));

  const urls = new Map(model.pages.map(({ file, url }) => [file, url]));
  const owned = [...model.pages, ...model.files].map(({ url }) => url);
  const listed = Object.keys(model.settings.redirects ?? {}).flatMap((from) => oldUrlOf(from) ?? []);
  const taken = new Set(
    [...owned, ...listed, ...model.redirects.map(({ from }) => from), "/", NOT_FOUND_URL].map(outputFileOf),
  );
  const before = await nativePages(native, folder);
  const redirects = before
    .filter(({ url }) => !taken.has(outputFileOf(url)))
    .map(({ file, url }): Redirect => ({ from: url, to: urls.get(file) ?? "/" }));
  const settings = { ...model.settings, redirects: retargeted(model.settings.redirects, redirects) };
  return { ...model, settings, redirects: [...model.redirects, ...redirects] };
}

/** The file's own redirects may lead to addresses of the native site. */
function retargeted(table: SiteSettings["redirects"], moves: Redirect[]): SiteSettings["redirects"] {
  const moved = new Map(moves.map(({ from, to }) => [outputFileOf(from), to]));
  const targetOf = (written: string): string => {
    const { path, suffix } = splitAddress(written);
    const url = isExternal(written) ? undefined : oldUrlOf(path);
    const to = url && moved.get(outputFileOf(url));
    return to ? to + suffix : written;
  };
  return table && Object.fromEntries(Object.entries(table).map(([from, to]) => [from, targetOf(to)]));
}

async function nativePages(native: SiteSource, folder: SiteFolder): Promise<SiteModel["pages"]> {
  try {
    return (await native.describe(folder.quiet())).pages;
  } catch (error) {
    // Then it was never built as a native site.
    if (error instanceof SetupError) return [];
    throw error;
  }
}
