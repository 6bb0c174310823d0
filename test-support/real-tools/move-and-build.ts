import { join } from "node:path";
import { type BuiltFolder, type Comparison, compareSites, openBuiltFolder } from "@marquetry/audit";
import { BuildOpener } from "@marquetry/engine";
import { type MigrateResult, migrateSite } from "@marquetry/migrate";
import { buildSite, locateSite, siteHost } from "@marquetry/site";
import { makeFolder } from "../folders.ts";
import { buildProject, type ToolBuild } from "./build-project.ts";

const OUR_FILES = /(?:^|\/)llms[\w-]*\.txt$|^marquetry\/|\.md$/;
const OUR_LABELS = ".mq-code-lang, .mq-demo-tab";
const CALLOUT_LABEL = /<span>(?:Note|Info|Tip|Important|Warning|Caution|Danger|Success)<\/span>(?=<\/p>)/g;

export interface Move extends ToolBuild {
  migrated: MigrateResult;
  /** What the tool's build lacks of our build of the source. Undefined if the tool failed. */
  comparison?: Comparison;
}

/** Migrates a site, builds the project with the real tool, and compares that as `audit --against` does. */
export async function moveAndBuild(dir: string, tool: string, folder = makeFolder()): Promise<Move> {
  const migrated = await migrateSite({ dir, tool, target: join(folder, "project") });
  const commands = migrated.tool ?? { build: "" };
  const build = await buildProject(tool, migrated.target, commands);
  if (!build.passed) return { migrated, ...build };
  await buildSite({ dir, out: join(folder, "before") });
  const { base } = await new BuildOpener(siteHost, await locateSite({ dir })).open();
  const after = openBuiltFolder(join(migrated.target, migrated.tool?.output ?? ""));
  return {
    migrated,
    ...build,
    comparison: await compareSites(withoutOurFrame(openBuiltFolder(join(folder, "before"))), after, { base }),
  };
}

/** Takes out what our own build adds to a site, which is not the author's to lose. */
function withoutOurFrame(built: BuiltFolder): BuiltFolder {
  const rewriter = new HTMLRewriter()
    .on(OUR_LABELS, { element: (element) => void element.remove() })
    .on('[id^="mq:"], #page-title', { element: (element) => void element.removeAttribute("id") });
  return {
    ...built,
    files: built.files.filter((file) => !OUR_FILES.test(file)),
    read: async (path) => rewriter.transform((await built.read(path)).replace(CALLOUT_LABEL, "")),
  };
}
