import { basename, extname } from "node:path";
import { type Document, type RenderResult, type Root, textOf } from "@marquetry/core";
import { scalarText } from "@marquetry/core/kit";
import { readInput } from "@marquetry/file-kit";
import { type Project, parseOptionsFor } from "@marquetry/site/project";
import { defineCommand } from "../arguments/command.ts";
import { dialectNamed } from "../arguments/dialect-named.ts";
import { dialect, strict } from "../arguments/shared-flags.ts";
import { UsageError } from "../arguments/usage-error.ts";
import { exitStatusOf } from "../exit-status.ts";
import { projectOf } from "../input/project.ts";
import { reportDiagnostics } from "../report/diagnostics.ts";
import { printableJson, printableLines } from "../terminal/printable.ts";
import { stdout } from "../terminal/streams.ts";

export const render = defineCommand({
  operands: { usage: "<file|->", least: 1, most: 1 },
  flags: {
    to: { value: "TARGET", description: "`html` (default), `json` for the tree, or a plugin's target" },
    dialect,
    safe: { description: "For strangers' text: escape raw HTML, drop unsafe URLs, read no includes" },
    standalone: { description: "Print a whole styled page that needs no other file" },
    strict,
  },
  examples: [
    "marquetry render guide.md --standalone > guide.html",
    "echo '# Hello' | marquetry render - --to json",
  ],

  async run([path = "-"], flags) {
    const { to = "html", safe } = flags;
    if (flags.standalone && to !== "html") {
      throw new UsageError("--standalone makes an HTML page.", `Leave out --standalone, or --to ${to}.`);
    }
    const project = await projectOf(path, { safe });
    const { marquetry: mq, readFile } = project;
    // Before any input is read, so that a typo does not wait for standard input.
    dialectNamed(mq, flags.dialect);
    if (!mq.registry.renderers.has(to)) {
      const targets = [...mq.registry.renderers.keys()].join(", ");
      throw new UsageError(`--to cannot be "${to}".`, `Use one of: ${targets}.`);
    }
    const { file, bytes } = readInput(path);

    const document = mq.parse(bytes, { ...parseOptionsFor(file, project), dialect: flags.dialect, safe });
    const rendered = flags.standalone ? await standalonePage(project, document) : mq.render(document, to);
    const diagnostics = [...project.diagnostics, ...document.diagnostics, ...rendered.diagnostics];

    const forTerminal = to === "json" ? printableJson : printableLines;
    stdout.write(stdout.isTerminal ? forTerminal(rendered.output) : rendered.output);
    reportDiagnostics(diagnostics, (name) => (name === file ? document.source : readFile(name)));
    return exitStatusOf(diagnostics, flags.strict);
  },
});

async function standalonePage(project: Project, document: Document): Promise<RenderResult> {
  const { renderStandalone } = await import("@marquetry/themes");
  const { wordsFor } = await import("@marquetry/words");
  const { title, description, lang } = document.frontmatter;
  const words = wordsFor({ lang: scalarText(lang) });
  const options = { headingIds: true, headingAnchors: true, highlight: true, codeFrames: true, words };
  const { output: content, diagnostics } = project.marquetry.render(document, "html", options);
  const file = document.file ?? "";
  const output = await renderStandalone({
    title: scalarText(title) ?? firstHeadingOf(document.tree) ?? basename(file, extname(file)),
    description: scalarText(description),
    lang: scalarText(lang),
    content,
    additions: project,
  });
  return { output, diagnostics };
}

function firstHeadingOf(tree: Root): string | undefined {
  const heading = tree.children.find((node) => node.type === "heading");
  return heading && textOf(heading);
}
