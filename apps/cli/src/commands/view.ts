import { readInput } from "@marquetry/file-kit";
import { parseOptionsFor } from "@marquetry/site/project";
import { defineCommand } from "../arguments/command.ts";
import { dialectNamed } from "../arguments/dialect-named.ts";
import { dialect, strict } from "../arguments/shared-flags.ts";
import { exitStatusOf } from "../exit-status.ts";
import { projectOf } from "../input/project.ts";
import { reportDiagnostics } from "../report/diagnostics.ts";
import { terminalOptions } from "../terminal/capabilities.ts";
import { chooseTheme } from "../terminal/choose-theme.ts";
import { stdout } from "../terminal/streams.ts";
import { noteUnusedTheme } from "../terminal/unused-theme.ts";

export const view = defineCommand({
  operands: { usage: "<file|->", least: 1, most: 1 },
  flags: {
    width: { value: "N", description: "Wrap at this many columns. By default, the terminal's, up to 120" },
    theme: { value: "THEME", description: "Take the accents from a Base16 theme: a name, or a YAML file" },
    dialect,
    strict,
  },
  examples: ["marquetry view README.md", "FORCE_COLOR=2 marquetry view guide.md --width 72 | less -R"],

  async run([path = "-"], flags) {
    // Before any input is read, so that a typo does not wait for standard input.
    const options = terminalOptions(stdout, flags);
    const theme = flags.theme === undefined ? undefined : chooseTheme(flags.theme, undefined);
    const project = await projectOf(path);
    const { marquetry: mq, readFile } = project;
    dialectNamed(mq, flags.dialect);
    const { file, bytes } = readInput(path);

    const document = mq.parse(bytes, { ...parseOptionsFor(file, project), dialect: flags.dialect });
    const rendered = mq.render(document, "terminal", { ...options, theme, header: true, notes: true });
    const notes = theme ? [] : noteUnusedTheme(document);
    const diagnostics = [...project.diagnostics, ...notes, ...document.diagnostics, ...rendered.diagnostics];

    if (rendered.output) stdout.write(`${rendered.output}\n`);
    reportDiagnostics(diagnostics, (name) => (name === file ? document.source : readFile(name)));
    return exitStatusOf(diagnostics, flags.strict);
  },
});
