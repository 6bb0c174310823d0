import { expect, test } from "bun:test";
import { appendFileSync, existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { settingsSchema } from "../../packages/site-model/src/settings/settings.ts";
import { listFiles, makeFolder, REPOSITORY, readText, runCli } from "../../test-support/index.ts";

const DOCS = join(REPOSITORY, "docs");
const PAGES = listFiles(DOCS, "**/*.md").filter((page) => page !== "summary.md" && !page.startsWith("dist/"));
const MANUAL = ["README.md", "CONTRIBUTING.md", ...PAGES.map((page) => `docs/${page}`)];
const readme = readText(REPOSITORY, "README.md");
const summary = readText(DOCS, "summary.md");

function matches(text, pattern) {
  return [...text.matchAll(pattern)].map(([, found]) => found);
}

function listings(text, language) {
  return matches(text, new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"));
}

test("the manual builds with --strict", async () => {
  const out = makeFolder();
  const { status, stderr } = await runCli(["build", "docs", "--out", out, "--strict"]);
  expect([status, stderr]).toEqual([0, ""]);
  expect(readText(out, "start/index.html")).toContain("trust-and-limits/");
});

test("the manual and the READMEs work on GitHub, links and anchors included", async () => {
  const files = [...MANUAL, ...listFiles(REPOSITORY, "{apps,packages}/*/README.md")];
  const { status, stderr } = await runCli(["check", ...files, "--for", "github", "--strict"]);
  expect([status, stderr]).toEqual([0, ""]);
});

test("the navigation lists every page, and the README every topic", () => {
  expect(matches(summary, /\]\((.+)\)/g).sort()).toEqual(PAGES);
  expect(matches(readme, /^\| \[.+?\]\(docs\/(.+?)\)/gm)).toEqual(matches(summary, /^- .*\]\((.+)\)/gm));
});

test.each(MANUAL)("the repository has the files that %s names", (page) => {
  const paths = matches(
    readText(REPOSITORY, page),
    /`((?:apps|bench|examples|packages|scripts|test-support)\/[\w./-]+)`/g,
  );
  expect(paths.filter((path) => !path.includes("/dist") && !existsSync(join(REPOSITORY, path)))).toEqual([]);
});

test("the architecture page has every package and app", () => {
  const firstCells = matches(readText(DOCS, "architecture.md"), /^\| (`.+?) \|/gm).join();
  const folders = matches(firstCells, /`(.+?)`/g).map((name) =>
    name.includes("/") ? name : `packages/${name}`,
  );
  const listed = folders.flatMap((folder) => listFiles(REPOSITORY, `${folder}/package.json`));
  expect([...new Set(listed)].sort()).toEqual(listFiles(REPOSITORY, "{apps,packages}/*/package.json"));
});

test("the configuration page has a row for every setting", () => {
  const firstCells = matches(readText(DOCS, "configuration.md"), /^\|(.+?)\|/gm).join();
  expect(matches(firstCells, /`\[?(\w+)\]?`/g)).toEqual(
    expect.arrayContaining(Object.keys(settingsSchema.entries)),
  );
});

test("the README's conversion prints what it shows", async () => {
  const [session] = listings(readme, "console");
  const [, file, input, command, output] = /^\$ cat (\S+)\n(.*)\$ marquetry (.+?)\n(.*)$/s.exec(session);
  const result = await runCli(command.split(" "), { cwd: makeFolder({ [file]: input }) });
  expect(result).toEqual({ status: 0, stdout: output, stderr: "" });
});

test("the start page leads from nothing to a built site", async () => {
  const start = readText(DOCS, "start.md");
  const cwd = makeFolder();
  const commands = matches(start, /^marquetry ((?!serve)\w+ my-site.*)$/gm);
  expect(commands.map((command) => command.split(" ")[0])).toEqual(["new", "check", "build"]);
  const run = async (command) => {
    expect(await runCli(command.split(" "), { cwd })).toMatchObject({ status: 0, stderr: "" });
  };

  await run(commands[0]);
  writeFileSync(join(cwd, "my-site/pages/glue.md"), listings(start, "md")[0]);
  appendFileSync(join(cwd, "my-site/summary.md"), matches(start, /add the line `(.+?)`/g)[0]);
  for (const command of commands.slice(1)) await run(command);

  expect(readText(cwd, "my-site/dist/glue/index.html")).toMatch(/mq-callout.*mq-tabs.*Hide glue/s);
  expect(readText(cwd, "my-site/dist/index.html")).toMatch(/href="[./]*glue\/"/);
});
