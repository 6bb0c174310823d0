import { messageOf } from "@marquetry/core/kit";
import { SetupError, type SiteFolder, type SiteModel, type SiteSource } from "@marquetry/site-model";
import { OWN_CONFIGURATION, peekAtConfiguration, readSettings, reportAtKey } from "@marquetry/source-kit";
import type { LoadedPlugins } from "../plugins/host.ts";
import { sourcesOf } from "../plugins/site-registry.ts";
import { withConfigurationNearby } from "./configuration-nearby.ts";
import { withNativeAddresses } from "./native-addresses.ts";
import { withOverlay } from "./overlay.ts";

/** Has a source describe a folder, and lays `marquetry.toml` over that if the folder is another tool's. */
export async function describeFolder(
  source: SiteSource,
  folder: SiteFolder,
  loaded: LoadedPlugins,
): Promise<SiteModel> {
  if (source.fallback === "configured") return describe(source, folder);
  const overlay = folder.find(OWN_CONFIGURATION);
  const settings = overlay && readSettings(folder, overlay);
  const described = withConfigurationNearby(await describe(source, folder), source.name, folder);
  if (!overlay || !settings) return withoutEditionKeys(described, folder);

  const model = withoutEditionKeys(withOverlay(described, settings, folder), folder);
  const native = sourcesOf(loaded).find(({ fallback }) => fallback === "configured");
  const isImplied = peekAtConfiguration(folder, overlay).source === undefined;
  // A site that brings its own source was never read by the built-in one.
  const isOwn = sourcesOf({ ...loaded, plugins: [...loaded.own.values()] }).includes(source);
  return native && isImplied && !isOwn ? withNativeAddresses(model, source, native, folder) : model;
}

/** Versions and languages decide which files are pages, which in another tool's folder is for that tool to say. */
function withoutEditionKeys(model: SiteModel, folder: SiteFolder): SiteModel {
  const { versions, languages, ...settings } = model.settings;
  for (const [key, value] of Object.entries({ versions, languages })) {
    if (value === undefined) continue;
    reportAtKey(folder, key, {
      id: "config-native-only",
      message: `\`${key}\` works only in a native site, and has no effect on this ${model.label}.`,
      hint: "Set them in the tool's own way, or run `marquetry migrate` to make this a native site.",
    });
  }
  return { ...model, settings };
}

async function describe(source: SiteSource, folder: SiteFolder): Promise<SiteModel> {
  try {
    return await source.describe(folder);
  } catch (error) {
    if (error instanceof SetupError) throw error;
    const problem = {
      id: "plugin-failed",
      message: `The source "${source.name}" failed to describe the folder: ${messageOf(error)}`,
      hint: "Correct the source, or name another with `source` in `marquetry.toml`.",
    };
    throw Object.assign(new SetupError(problem, folder.diagnostics), { cause: error });
  }
}
