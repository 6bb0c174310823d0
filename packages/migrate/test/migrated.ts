import { dirname, join } from "node:path";
import { type MigrateOptions, type MigrateResult, migrateSite } from "@marquetry/migrate";
import { listFiles } from "../../../test-support/folders.ts";
import { type BuiltSite, build } from "../../../test-support/site-fixture.ts";

export interface Migrated extends MigrateResult {
  before: BuiltSite;
  after: BuiltSite;
}

/** Builds a folder in place, and once migrated. All is written beside `scratch`. */
export async function migrated(
  dir: string,
  scratch: string,
  options: Partial<MigrateOptions> = {},
): Promise<Migrated> {
  const beside = (name: string) => join(dirname(scratch), name);
  const result = await migrateSite({ dir, target: beside("native"), ...options });
  const before = await build(dir, { out: beside("before"), dialect: options.from });
  return { ...result, before, after: await build(result.target, { out: beside("after") }) };
}

/** Each URL of a built site, with what a reader finds there. Our own assets and notes are left out. */
export function published(site: BuiltSite): Record<string, unknown> {
  const files = listFiles(site.out).filter(
    (file) => !/^(?:marquetry\/|migration-notes|\.marquetry)/.test(file),
  );
  return Object.fromEntries(files.map((file) => [file, file.endsWith(".html") && pageAt(site, file)]));
}

function pageAt(site: BuiltSite, file: string): object {
  const words = (texts: string[]) => texts.join(" ").replace(/\s+/g, " ").trim();
  const styles = site.select(file, "main style");
  return {
    title: words(site.select(file, "head > title")),
    text: words(
      site.select(file, "main").map((text) => styles.reduce((rest, css) => rest.replace(css, ""), text)),
    ),
    anchors: site.select(file, "main [id]", "id"),
    navigation: words(site.select(file, "nav")),
    redirect: site
      .select(file, 'meta[http-equiv="refresh"]', "content")
      .map((to) => to.replace("index.html", "")),
  };
}
