import { posix } from "node:path";
import type { SiteFolder } from "@marquetry/site-model";
import { folderOf, isExternal } from "@marquetry/source-kit";
import picomatch from "picomatch";
import { type Configuration, readConfigurationFile } from "./configuration/read-configuration.ts";
import { publishedPaths } from "./content.ts";
import { type Item, itemsOf } from "./navigation/items.ts";
import { slugify } from "./slugs.ts";

/** A site's `nav`, with the projects that the monorepo plugin includes in it. */
export interface Projects {
  nav: Item[];
  /** The path from `docs_dir` at which each of their files counts as lying. */
  paths: Map<string, string>;
}

const INCLUDE = /^([!*])include\s+(.+)/;
const USABLE_IN_URL = /^[\w./-]+$/;

export function readProjects(folder: SiteFolder, site: Configuration): Projects {
  const paths = new Map<string, string>();
  const included = new Set([site.file]);

  function include(file: string, label: string | undefined): Item[] {
    if (included.has(file)) return [];
    included.add(file);
    const project = readConfigurationFile(folder, file);
    const name = project.site_name ?? "";
    const slug = USABLE_IN_URL.test(name) ? name : slugify(name.replace(/[^\p{L}\p{N}]+/gu, " "), {});
    const start = posix.join("/", slug, "/").slice(1);
    for (const path of publishedPaths(folder, project)) paths.set(project.root + path, start + path);
    const children = expand(itemsOf(project.nav), project, start);
    return [{ label: label ?? name, target: children.length > 0 ? undefined : start, children }];
  }

  function expand(items: Item[], owner: Configuration, start: string): Item[] {
    return items.flatMap(({ label, target, children }): Item[] => {
      const [, sign, written] = INCLUDE.exec(target ?? "") ?? [];
      const file = written && posix.join(folderOf(owner.file ?? ""), written);
      if (file && sign === "*") {
        const fits = picomatch(file);
        const matches = folder
          .quiet()
          .list()
          .filter((candidate) => fits(candidate));
        return [{ label, children: matches.flatMap((match) => include(match, undefined)) }];
      }
      if (file && folder.has(file)) return include(file, label);
      const isPath = target !== undefined && !isExternal(target) && !target.startsWith("/");
      return [{ label, target: isPath ? start + target : target, children: expand(children, owner, start) }];
    });
  }
  return { nav: expand(itemsOf(site.nav), site, ""), paths };
}
