import { basename, dirname, resolve } from "node:path";
import { type Diagnostic, MarquetryError } from "@marquetry/core";
import type { Project } from "@marquetry/site/project";
import {
  emptyDeck,
  graphicsOf,
  openKeyboard,
  present as presentOn,
  printDeck,
  type Show,
} from "@marquetry/slides";
import { defineCommand } from "../arguments/command.ts";
import { dialectNamed } from "../arguments/dialect-named.ts";
import { dialect, strict } from "../arguments/shared-flags.ts";
import { type ExitStatus, exitStatusOf } from "../exit-status.ts";
import { projectOf } from "../input/project.ts";
import { readShow } from "../present/read-show.ts";
import { writeDeckPage } from "../present/write-page.ts";
import { reportDiagnostics } from "../report/diagnostics.ts";
import { terminalOptions } from "../terminal/capabilities.ts";
import { chooseTheme } from "../terminal/choose-theme.ts";
import { stdout } from "../terminal/streams.ts";

export const present = defineCommand({
  operands: { usage: "<file|->", least: 1, most: 1 },
  flags: {
    theme: { value: "NAME", short: "t", description: "A Base16 theme, in place of the front matter's" },
    "theme-file": { value: "FILE", description: "A Base16 YAML file, which wins over --theme" },
    html: { value: "FILE", description: "Write the deck to this file as one page that needs no other" },
    force: { description: "With --html, replace a file that is not a deck" },
    width: { value: "N", short: "w", description: "The columns to print in, when output is not a terminal" },
    dialect,
    strict,
  },
  examples: [
    "marquetry present talk.md --theme nord",
    "marquetry present talk.md --html talk.html",
    "marquetry present talk.md > handout.txt",
  ],

  async run([path = "-"], flags) {
    const project = await projectOf(path);
    const { marquetry: mq } = project;
    const themeFile = flags["theme-file"];
    const choices = {
      dialect: flags.dialect,
      theme: themeFile === undefined ? flags.theme : resolve(themeFile),
    };
    // Before any input is read, so that a typo does not wait for standard input.
    dialectNamed(mq, choices.dialect);
    if (choices.theme !== undefined) chooseTheme(choices.theme, undefined);
    const { width, colors, hyperlinks } = terminalOptions(stdout, flags);

    const reload = (): Show => readShow(path, project, choices);
    const show = reload();
    const finish = (last: Show, faults: Diagnostic[]): ExitStatus =>
      report(last, faults, project, flags.strict);
    if (show.deck.slides.length === 0) {
      const status = finish(show, []);
      if (status) return status;
      throw emptyDeck(path === "-" ? "Standard input" : path);
    }
    if (flags.html !== undefined) {
      return finish(show, await writeDeckPage({ out: flags.html, force: flags.force }, path, show, project));
    }
    if (!stdout.isInteractive) {
      const { output, diagnostics } = printDeck(mq, show, { width, colors, hyperlinks });
      stdout.write(output);
      return finish(show, diagnostics);
    }

    const keyboard = openKeyboard();
    if (!keyboard) throw noKeyboard();
    const ending = await presentOn({
      mq,
      name: basename(show.deck.document.file ?? path),
      show,
      reload,
      display: { colors, hyperlinks, graphics: graphicsOf(process.env, dirname(path)) },
      terminal: { keyboard, screen: process.stdout, write: (text) => stdout.write(text) },
    });
    return finish(ending.show, ending.faults);
  },
});

function report(
  { deck: { document } }: Show,
  faults: Diagnostic[],
  project: Project,
  isStrict?: boolean,
): ExitStatus {
  const diagnostics = [...document.diagnostics, ...faults];
  reportDiagnostics(diagnostics, (name) =>
    name === document.file ? document.source : project.readFile(name),
  );
  return exitStatusOf(diagnostics, isStrict);
}

function noKeyboard(): MarquetryError {
  return new MarquetryError({
    id: "keyboard-missing",
    message: "There is no terminal to read keys from.",
    hint: "Run it in a terminal, or add `| cat` to print the slides.",
  });
}
