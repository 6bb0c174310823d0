import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { readPage } from "@marquetry/convert";
import { MarquetryError } from "@marquetry/core";
import { readInput } from "@marquetry/file-kit";
import type { Client, GuideUpload, Project } from "@marquetry/projectpublic-client";
import { defineCommand } from "../arguments/command.ts";
import { dialectNamed } from "../arguments/dialect-named.ts";
import { dialect } from "../arguments/shared-flags.ts";
import { EXIT, exitStatusOf } from "../exit-status.ts";
import { projectOf } from "../input/project.ts";
import { baseUrlOf } from "../publish/addresses.ts";
import { guidePathOf, missingGuide, sharedFolderProblems } from "../publish/guide-path.ts";
import { mismatchOf } from "../publish/mismatch.ts";
import { prepareGuide } from "../publish/prepare-guide.ts";
import { ProjectFile } from "../publish/project-file.ts";
import type { ProjectRecord, Tie } from "../publish/project-record.ts";
import { showPlan, showResult } from "../publish/result.ts";
import { clientFor, originOf, SERVICE_FLAGS } from "../publish/service.ts";
import { serviceFailure } from "../publish/service-failure.ts";
import { isOutdated, RELINK_FLAG, tieOf } from "../publish/tie.ts";
import { inReadingOrder, reportDiagnostics } from "../report/diagnostics.ts";
import { tally } from "../report/summary.ts";
import { printable } from "../terminal/printable.ts";
import { stderr, stdout } from "../terminal/streams.ts";

export const publish = defineCommand({
  operands: { usage: "[guide.md]", least: 0, most: 1 },
  flags: {
    submit: { description: "Ask for the draft to be reviewed" },
    "dry-run": { description: "Print the markup that would be sent, and send nothing" },
    ...SERVICE_FLAGS,
    "base-url": {
      value: "URL",
      description: "Where the guide's folder is hosted, for relative images and links",
    },
    ...RELINK_FLAG,
    dialect,
    strict: { description: "Send nothing if there are warnings" },
  },
  examples: [
    "marquetry publish --dry-run",
    "marquetry publish backup/guide.md --submit",
    "marquetry publish --origin https://guides.example.com --key-file ~/.guides.key",
  ],

  async run([argument], flags) {
    const { submit = false, "dry-run": isDryRun = false } = flags;
    const origin = originOf(flags);
    const baseUrl = baseUrlOf(flags["base-url"]);
    const path = guidePathOf(argument);
    if (!existsSync(path)) throw missingGuide(path);

    const project = await projectOf(path);
    dialectNamed(project.marquetry, flags.dialect);
    const page = readPage(readInput(path), project, flags.dialect);
    const { markup, title, diagnostics: ofGuide } = prepareGuide(page, baseUrl);
    const projectFile = new ProjectFile(dirname(path));
    const record = projectFile.read();
    const ofFolder = record?.tie.guide === undefined ? sharedFolderProblems(page.file, isDryRun) : [];
    const diagnostics = inReadingOrder([...ofFolder, ...ofGuide]);
    reportDiagnostics(diagnostics, (file) =>
      file === page.file ? page.document.source : project.readFile(file),
    );
    if (exitStatusOf(diagnostics, flags.strict) !== EXIT.ok) {
      stderr.write(`Nothing was sent: the guide has ${tally(diagnostics)}.\n`);
      return EXIT.failed;
    }

    const guide = { markup, submit };
    const tie = tieOf(path, origin, title);
    const subject = { origin, idFile: projectFile.path, id: record?.id };
    const mismatch = record && !flags.relink ? mismatchOf(record, tie, projectFile.path) : undefined;
    if (isDryRun) {
      showPlan(guide, subject, record?.tie, mismatch);
      return EXIT.ok;
    }
    if (mismatch) throw new MarquetryError(mismatch);

    const client = clientFor(origin, flags);
    try {
      const sent = record
        ? (await client.update(record.id, guide)).project
        : await create(client, guide, projectFile, tie);
      showResult(sent, subject, record?.tie);
    } catch (error) {
      throw serviceFailure(error, subject);
    }
    if (!record) askToCommit(projectFile, "so that the next publish updates this project");
    else if (flags.relink || isOutdated(record.tie, tie)) saveTie(projectFile, { ...record, tie });
    return EXIT.ok;
  },
});

async function create(client: Client, guide: GuideUpload, file: ProjectFile, tie: Tie): Promise<Project> {
  file.checkWritable();
  process.once("SIGINT", holdOn);
  try {
    const { project } = await client.create(guide);
    file.saveId(project.id, tie);
    return project;
  } finally {
    process.off("SIGINT", holdOn);
  }
}

/** The update has succeeded, so a folder that cannot be written to is no failure. */
function saveTie(file: ProjectFile, record: ProjectRecord): void {
  try {
    file.rewrite(record);
    askToCommit(file, "which records the guide and server of this project");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    stderr.write(`${printable(file.path)} cannot be written (${code}), so it does not record this update.\n`);
  }
}

function askToCommit({ path }: ProjectFile, reason: string): void {
  stdout.write(`Commit ${printable(path)}, ${reason}.\n`);
}

/** Stopping in the middle of a create would leave a project whose id nobody has. */
function holdOn(): void {
  stderr.write(
    "\nWaiting for the new project's id. Ctrl+C again stops now, but the project may still be created.\n",
  );
}
