import type { EditionVersion, SiteFolder } from "@marquetry/site-model";
import {
  type Data,
  dataOf,
  folderPathOf,
  folderUrlOf,
  programNamed,
  readDataFile,
  stringOf,
  stringsOf,
} from "@marquetry/source-kit";
import type { Instance } from "./configuration.ts";
import { withoutMissingVersions } from "./missing-versions.ts";

/** One version of one docs folder. */
export interface DocSet {
  /** As in `versions.json`. */
  name: string;
  /** The id of its plugin. */
  id: string;
  version: EditionVersion;
  noIndex: boolean;
  /** The folder of the plugin's unreleased docs. */
  currentRoot: string;
  root: string;
  url: string;
  sidebarFile?: string;
  options: Data;
  /** The URL of another version that has the same folder. */
  formerUrl?: string;
}

export const CURRENT = "current";

/** The latest version comes first. It has the plain URLs, and the unreleased one is at `next`. All are below `top`. */
export function versionsOf(
  folder: SiteFolder,
  site: string,
  { root, options }: Instance,
  top: string,
): DocSet[] {
  const id = stringOf(options.id) ?? "default";
  const prefix = site + (id === "default" ? "" : `${id}_`);
  const list = `${prefix}versions.json`;
  const released =
    folder.has(list) && !options.disableVersioning ? stringsOf(readDataFile(folder, list)) : [];
  const only = stringsOf(options.onlyIncludeVersions);
  const names = [...(options.includeCurrentVersion === false ? [] : [CURRENT]), ...released].filter(
    (name) => only.length === 0 || only.includes(name),
  );
  const latest =
    names.find((name) => name === options.lastVersion) ?? names.find((name) => name !== CURRENT) ?? CURRENT;
  const route = typeof options.routeBasePath === "string" ? options.routeBasePath : "docs";

  function currentSidebar(): string | undefined {
    if (options.sidebarPath === false) return undefined;
    const named = stringOf(options.sidebarPath);
    if (named === undefined) return id === "default" ? programNamed(folder, `${site}sidebars`) : undefined;
    const file = folderPathOf(folder, site, named).slice(0, -1);
    return programNamed(folder, file) ?? file;
  }

  const sets = names
    .toSorted((left, right) => Number(right === latest) - Number(left === latest))
    .map((name): DocSet => {
      const own = dataOf(dataOf(options.versions)[name]);
      const isCurrent = name === CURRENT;
      const usualPath = isCurrent ? "next" : name;
      const path = typeof own.path === "string" ? own.path : name === latest ? "" : usualPath;
      const isAhead = names.indexOf(name) < names.indexOf(latest);
      const isUnreleased = own.banner === "unreleased" || (isAhead && own.banner !== "unmaintained");
      const otherStatus = isUnreleased ? "unreleased" : "old";
      return {
        name,
        id,
        version: {
          name,
          label: stringOf(own.label) ?? (isCurrent ? "Next" : name),
          status: name === latest ? "current" : otherStatus,
          notice: own.banner === "none" ? false : undefined,
          group: id,
        },
        noIndex: own.noIndex === true,
        currentRoot: root,
        root: isCurrent ? root : folderPathOf(folder, `${prefix}versioned_docs/version-${name}`),
        url: folderUrlOf(top, route, path),
        sidebarFile: isCurrent
          ? currentSidebar()
          : programNamed(folder, `${prefix}versioned_sidebars/version-${name}-sidebars`),
        options,
      };
    });
  const current = { root, sidebarFile: currentSidebar() };
  return withoutMissingVersions(folder, sets, { list, released, current });
}
