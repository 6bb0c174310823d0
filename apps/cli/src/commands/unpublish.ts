import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { readPage } from "@marquetry/convert";
import { MarquetryError } from "@marquetry/core";
import { readInput } from "@marquetry/file-kit";
import { ProjectPublicError } from "@marquetry/projectpublic-client";
import { defineCommand } from "../arguments/command.ts";
import { UsageError } from "../arguments/usage-error.ts";
import { EXIT } from "../exit-status.ts";
import { projectOf } from "../input/project.ts";
import { guidePathOf, missingGuide, NOT_THE_GUIDE, standsBesideGuide } from "../publish/guide-path.ts";
import { mismatchOf } from "../publish/mismatch.ts";
import { prepareGuide } from "../publish/prepare-guide.ts";
import { ProjectFile } from "../publish/project-file.ts";
import type { ProjectRecord } from "../publish/project-record.ts";
import { projectNamed } from "../publish/result.ts";
import { clientFor, originOf, SERVICE_FLAGS } from "../publish/service.ts";
import { type Subject, serviceFailure } from "../publish/service-failure.ts";
import { RELINK_FLAG, tieOf } from "../publish/tie.ts";
import { canAsk, confirm } from "../terminal/confirm.ts";
import { printable } from "../terminal/printable.ts";
import { stderr, stdout } from "../terminal/streams.ts";

export const unpublish = defineCommand({
  operands: { usage: "[guide.md]", least: 0, most: 1 },
  flags: {
    yes: { short: "y", description: "Do not ask first" },
    ...SERVICE_FLAGS,
    ...RELINK_FLAG,
  },
  examples: ["marquetry unpublish", "marquetry unpublish backup --yes --origin https://guides.example.com"],

  async run([argument = "."], flags) {
    const origin = originOf(flags);
    const path = guidePathOf(argument);
    // A mistyped folder must not pass for a page of the one above it, whose project would go.
    if (!existsSync(argument)) throw missingGuide(argument);
    const projectFile = new ProjectFile(dirname(path));
    const record = projectFile.read();
    if (record === undefined) throw notPublished(projectFile.path);
    const { id, tie } = record;
    if (tie.guide === undefined && standsBesideGuide(path)) throw new MarquetryError(NOT_THE_GUIDE);
    // A folder stands for the guide that was published from it.
    const guide = path === argument || tie.guide === undefined ? path : join(argument, basename(tie.guide));
    if (!flags.relink) await refuseMismatch(record, guide, origin, projectFile.path);
    const subject = { origin, idFile: projectFile.path, id };
    const client = clientFor(origin, flags);

    if (!flags.yes && !(await isConfirmed(subject, projectNamed(id, tie)))) {
      stderr.write("Nothing was changed.\n");
      return EXIT.failed;
    }
    try {
      await client.delete(id);
      stdout.write(`Archived ${projectNamed(id, tie)} at ${origin}.\n`);
    } catch (error) {
      const wasArchived = error instanceof ProjectPublicError && error.code === "INVALID_STATUS";
      if (!wasArchived) throw serviceFailure(error, subject);
      stdout.write(`Project ${id} is already archived.\n`);
    }
    stdout.write(`To publish the guide as a new project, delete ${printable(projectFile.path)}.\n`);
    return EXIT.ok;
  },
});

async function refuseMismatch(
  record: ProjectRecord,
  path: string,
  origin: string,
  idFile: string,
): Promise<void> {
  // A project can be archived after its guide has been deleted.
  const hasTitle = record.tie.title !== undefined && existsSync(path);
  const title = hasTitle ? await titleOf(path) : record.tie.title;
  const mismatch = mismatchOf(record, tieOf(path, origin, title), idFile);
  if (mismatch) throw new MarquetryError(mismatch);
}

async function titleOf(path: string): Promise<string | undefined> {
  return prepareGuide(readPage(readInput(path), await projectOf(path), undefined), undefined).title;
}

function isConfirmed({ origin, idFile }: Subject, project: string): Promise<boolean> {
  if (!canAsk()) {
    throw new UsageError(
      "Unpublishing cannot be undone, and there is no terminal to ask in.",
      "Add --yes if you are sure.",
    );
  }
  stderr.write(`${printable(idFile)} names ${project}\nat ${origin}. Archiving it cannot be undone.\n`);
  return confirm("Archive it?");
}

function notPublished(idFile: string): MarquetryError {
  return new MarquetryError({
    id: "publish-id-missing",
    message: `There is no ${idFile}, so there is no project to unpublish.`,
    hint: "Run this in the folder of a published guide, or name that folder.",
  });
}
