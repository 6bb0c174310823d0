import { setImmediate } from "node:timers/promises";
import type { Diagnostic } from "@marquetry/core";
import { diagnose, githubAnchors } from "@marquetry/core/kit";
import {
  checkLinks,
  type LoadedModel,
  orderDiagnostics,
  prefetch,
  prepareRendering,
} from "@marquetry/engine";
import { type Note, type ProjectCommands, SetupError, type SiteSource } from "@marquetry/site-model";
import { diskPathOf, placedFragment, readError, unreadable } from "@marquetry/source-kit";
import type { Watcher } from "../migration.ts";
import type { TargetFolder } from "../output/target-folder.ts";
import { Addresses } from "./addresses.ts";
import { featuresLeftOut } from "./features.ts";
import { NOTES_FILE, notesFile } from "./notes-file.ts";
import { PageMover } from "./page-mover.ts";
import { Places } from "./places.ts";
import { movedSettings } from "./settings.ts";

export interface MovedToTool {
  notes: string;
  pages: number;
  files: number;
  /** Each `file` is a path from the source's folder. */
  diagnostics: Diagnostic[];
  tool: ProjectCommands & { label: string };
}

type Target = SiteSource & Required<Pick<SiteSource, "writer">>;

export function targetNamed(name: string, { registry }: LoadedModel): Target {
  const targets = registry.sources.filter((source): source is Target => source.writer !== undefined);
  const target = targets.find((source) => source.name === name.toLowerCase());
  if (target) return target;
  const names = targets.map((source) => source.name).sort();
  const message = `No project can be written for \`${name}\`.`;
  throw new SetupError({ id: "migrate-tool", message, hint: `Choose one of ${names.join(", ")}.` });
}

/** Writes a site as a project of another tool. */
export async function moveToTool(
  loaded: LoadedModel,
  tool: Target,
  target: TargetFolder,
  { unpublished, ...watcher }: Watcher & { unpublished: string[] },
): Promise<MovedToTool> {
  const { site, folder } = loaded;
  const { renderer } = await prepareRendering(loaded);
  const writer = await tool.writer(site);
  const places = new Places(site, writer);
  const addresses = new Addresses(renderer, places, writer);
  const { values: fetched } = await prefetch(renderer, site.pages);
  const mover = new PageMover({
    fetched,
    renderer,
    writer,
    places,
    addresses,
    anchors: writer.anchors ?? tool.anchors ?? githubAnchors,
  });
  const problems = [...loaded.diagnostics];
  const note: Note = (message, hint) =>
    void problems.push(diagnose({ id: "migrate-review", severity: "info", message, hint }, "."));

  const pages = places.pages.filter(
    (page): page is typeof page & { file: string } => page.file !== undefined,
  );
  for (const [done, page] of pages.entries()) {
    watcher.onProgress?.({ done, total: pages.length });
    await setImmediate();
    watcher.signal?.throwIfAborted();
    for (const [file, text] of mover.filesOf(page)) target.write(file, text);
  }

  let files = 0;
  for (const { file, url, onlyIfLinked } of site.files) {
    const [path, place] = [diskPathOf(folder, file), writer.placeFile(url)];
    if ((onlyIfLinked && !addresses.linked.has(url)) || target.has(place)) continue;
    const error = path === undefined ? undefined : readError(path);
    if (error) problems.push(unreadable(file, error));
    else if (path === undefined) target.write(place, folder.readListed(file));
    else target.copy(path, place);
    if (!error) files++;
  }

  const { redirects, lost } = places.redirects();
  for (const url of lost) note(`Another page stands at \`${url}\`.`, "Rename one of the two pages.");
  for (const [message, hint] of featuresLeftOut(site, writer.keeps)) note(message, hint);
  if (addresses.hasDeadLinks) mover.uses.add("dead-link");
  const commands = writer.configure({
    site,
    settings: movedSettings(site, places),
    pages: places.pages,
    navigation: places.navigation(),
    redirects,
    uses: mover.uses,
    htmlOf: (markdown) => placedFragment(site.fragments?.[markdown] ?? "", site.settings.base ?? "/"),
    has: (file) => target.has(file),
    write: (file, content) => target.write(file, content),
    note,
  });

  const dead = checkLinks(site, addresses.read).filter(
    ({ id }) => id === "link-broken" || id === "link-outside",
  );
  const left = unpublished.filter((file) => !mover.included.has(file)).map(leftBehind);
  const diagnostics = orderDiagnostics([...problems, ...left, ...mover.diagnostics, ...dead], ".");
  target.write(NOTES_FILE, notesFile(site.label, writer.label, commands, diagnostics));
  return {
    notes: NOTES_FILE,
    pages: pages.length,
    files,
    diagnostics,
    tool: { label: writer.label, ...commands },
  };
}

function leftBehind(file: string): Diagnostic {
  const message = "This file is a draft or is not a page, and no page includes it, so it did not come along.";
  const hint = "If you need it, run `marquetry convert` on it.";
  return diagnose({ id: "migrate-left-behind", severity: "info", message, hint }, file);
}
