import type { SiteFolder } from "@marquetry/site-model";
import { type Data, dataOf, folderPathOf, isExternal, stringOf } from "@marquetry/source-kit";
import type { Configuration } from "../configuration.ts";
import { pluginOptions } from "../plugins.ts";

/** A folder into which `docusaurus-plugin-openapi-docs` writes pages. */
export interface ApiOutput {
  /** From the folder being built, ending in a slash. */
  folder: string;
  specs: string[];
  options: Data;
}

const SHARED = ["specPath", "sidebarOptions", "showSchemas", "showInfoPage", "schemasOnly", "hideSendButton"];
const SPEC = /^[^/_][^/]*\.(?:json|ya?ml)$/i;

/** One for each API, and for each of its versions. */
export function apiOutputsOf(folder: SiteFolder, { config, site }: Configuration): ApiOutput[] {
  const apis = pluginOptions(config, "plugin-openapi-docs").flatMap((one) =>
    Object.values(dataOf(one.config)),
  );
  const withVersions = apis.map(dataOf).flatMap((api) => {
    // An option that came from a package is reported when it is read, so only these are.
    const shared = Object.fromEntries(SHARED.map((key) => [key, api[key]]));
    return [
      api,
      ...Object.values(dataOf(api.versions)).map((version) => ({ ...shared, ...dataOf(version) })),
    ];
  });
  return withVersions.flatMap((options): ApiOutput[] => {
    const [spec, output] = [stringOf(options.specPath), stringOf(options.outputDir)];
    if (spec === undefined || output === undefined) return [];
    const specs = isExternal(spec) ? [spec] : specsAt(folder, folderPathOf(folder, site, spec));
    return [{ folder: folderPathOf(folder, site, output), specs, options }];
  });
}

/** A spec's path may be that of a folder of specs. */
function specsAt(folder: SiteFolder, path: string): string[] {
  const file = path.slice(0, -1);
  if (/\.(?:json|ya?ml)$/i.test(file) || folder.has(file)) return [file];
  const inside = folder.quiet().list(path);
  const specs = inside.filter((one) => SPEC.test(one.slice(path.length)));
  return specs.length > 0 ? specs : [file];
}
