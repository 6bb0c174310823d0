import { existsSync } from "node:fs";
import { dirname } from "node:path";
import type { Client, GuideUpload, Project } from "@marquetry/projectpublic-client";
import { defineCommand } from "../arguments/command.ts";
import { dialectNamed } from "../arguments/dialect-named.ts";
import { dialect } from "../arguments/shared-flags.ts";
import { readPage } from "../convert/source-page.ts";
import { EXIT, exitStatusOf } from "../exit-status.ts";
import { projectOf } from "../input/project.ts";
import { readInput } from "../input/read-input.ts";
import { baseUrlOf } from "../publish/addresses.ts";
import { guidePathOf, missingGuide, sharedFolderProblems } from "../publish/guide-path.ts";
import { prepareGuide } from "../publish/prepare-guide.ts";
import { ProjectFile } from "../publish/project-file.ts";
import { clientFor, originOf, SERVICE_FLAGS } from "../publish/service.ts";
import { type Subject, serviceFailure } from "../publish/service-failure.ts";
import { inReadingOrder, reportDiagnostics } from "../report/diagnostics.ts";
import { tally } from "../report/summary.ts";
import { printable, printableLines } from "../terminal/printable.ts";
import { stderr, stdout } from "../terminal/streams.ts";

const STATUS_NOTES = new Map([
  ["draft", "not public; --submit asks for review"],
  ["pending_review", "not public until it is approved"],
  ["unlisted", "open to anyone who has its address"],
]);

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
    const { markup, diagnostics: ofGuide } = prepareGuide(page, baseUrl);
    const diagnostics = inReadingOrder([...sharedFolderProblems(page.file, isDryRun), ...ofGuide]);
    reportDiagnostics(diagnostics, (file) =>
      file === page.file ? page.document.source : project.readFile(file),
    );
    if (exitStatusOf(diagnostics, flags.strict) !== EXIT.ok) {
      stderr.write(`Nothing was sent: the guide has ${tally(diagnostics)}.\n`);
      return EXIT.failed;
    }

    const projectFile = new ProjectFile(dirname(path));
    const subject = { origin, idFile: projectFile.path, id: projectFile.readId() };
    if (isDryRun) {
      showPlan({ markup, submit }, subject);
      return EXIT.ok;
    }
    const client = clientFor(origin, flags);
    try {
      showResult(await send(client, { markup, submit }, projectFile, subject.id), subject);
    } catch (error) {
      throw serviceFailure(error, subject);
    }
    return EXIT.ok;
  },
});

async function send(
  client: Client,
  guide: GuideUpload,
  file: ProjectFile,
  id: string | undefined,
): Promise<Project> {
  if (id !== undefined) return (await client.update(id, guide)).project;
  file.checkWritable();
  process.once("SIGINT", holdOn);
  try {
    const { project } = await client.create(guide);
    file.saveId(project.id);
    return project;
  } finally {
    process.off("SIGINT", holdOn);
  }
}

/** Stopping in the middle of a create would leave a project whose id nobody has. */
function holdOn(): void {
  stderr.write(
    "\nWaiting for the new project's id. Ctrl+C again stops now, but the project may still be created.\n",
  );
}

function showPlan({ markup, submit }: GuideUpload, { origin, id }: Subject): void {
  stdout.write(stdout.isTerminal ? printableLines(markup) : markup);
  const action = id === undefined ? "create a project" : `update project ${id}`;
  stderr.write(`Would ${action} at ${origin}${submit ? ", and ask for review" : ""}. Nothing was sent.\n`);
}

function showResult({ id, title, slug, status }: Project, subject: Subject): void {
  const isNew = subject.id === undefined;
  const note = STATUS_NOTES.get(status);
  const lines = [
    `${isNew ? "Created" : "Updated"} "${title}" at ${subject.origin}.`,
    `  status: ${status}${note ? ` (${note})` : ""}`,
    `  slug:   ${slug}`,
    `  id:     ${id}`,
  ];
  if (isNew) lines.push(`Commit ${subject.idFile}, so that the next publish updates this project.`);
  stdout.write(`${lines.map(printable).join("\n")}\n`);
}
