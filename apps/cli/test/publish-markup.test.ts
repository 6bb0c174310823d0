import { expect, test } from "bun:test";
import {
  allowSlowTests,
  listFiles,
  makeFolder,
  REPOSITORY,
  readText,
  runCli,
} from "../../../test-support/index.ts";
import { tagHints } from "../src/publish/known-tags.ts";
import { cliFor, GUIDE, HEAD, ID, mockService, settingsFor, UNKNOWN_KEY } from "./support/publishing.ts";

allowSlowTests();

async function dryRun(files, ...args) {
  const cwd = makeFolder(files);
  const result = await runCli(["publish", "--dry-run", ...args], { cwd, env: settingsFor("", "") });
  expect(listFiles(cwd)).toEqual(Object.keys(files).sort());
  return result;
}

test("a tidy guide would go as it is, and a dry run needs no key", async () => {
  const guide = readText(REPOSITORY, "examples/guide/guide.md");
  expect(await dryRun({ "guide.md": guide })).toEqual({
    status: 0,
    stdout: guide,
    stderr: "Would create a project at https://projectpublic.online. Nothing was sent.\n",
  });
});

test("a dry run names the project that it would update", async () => {
  const files = { "a/guide.md": GUIDE, "a/.projectpublic": `\uFEFFproject_id=${ID}\r\n` };
  const { stderr } = await dryRun(files, "a", "--submit", "--origin", "http://127.0.0.1:8080/");
  expect(stderr).toStartWith(`Would update project ${ID} at http://127.0.0.1:8080, and ask for review.`);
});

test("a loosely written guide is sent in the strict form", async () => {
  const head = HEAD.replace("linux", "Raspberry Pi, Dokcer\ntime: 2 hours");
  const body =
    "[Step:One]\n  [CODE:sh]ls[/CODE]\n\n[callout:note]\nSee [this][a].\n[/callout]\n\n[a]: https://a.example\n";
  const { status, stdout, stderr } = await dryRun({
    "guide.md": `\uFEFF${head}${body}`.replaceAll("\n", "\r\n"),
  });
  expect(stdout).toBe(
    `${HEAD.replace("linux", "raspberry-pi, dokcer\ntime: 120")}[step: One]\n[code:sh]\nls\n[/code]\n\n` +
      "[callout:info]\nSee [this](https://a.example).\n[/callout]\n",
  );
  expect(stderr).toMatch(/guide.md:4:1: info: "dokcer"[\s\S]*Did you mean "docker"/);
  expect(stderr).toMatch(/guide.md:11:1: warning: .*it becomes info/);
  expect(status).toBe(0);
});

test("a page of another dialect gets steps, and its includes are written out", async () => {
  const page = `${HEAD}## One\n\n!!! tip\n\n    Look.\n\n## Two\n\n--8<-- "part.txt"\n`;
  const { stdout } = await dryRun({ "guide.md": page, "part.txt": "From afar.\n" }, "--dialect", "mkdocs");
  expect(stdout).toBe(`${HEAD}[step: One]\n\n[callout:tip]\nLook.\n[/callout]\n\n[step: Two]\nFrom afar.\n`);
});

test("relative addresses are reported, or completed from --base-url", async () => {
  const files = { "guide.md": `${GUIDE}\n![Disk](img/a.png)\n\nSee [more](../more/).\n` };
  const without = await dryRun(files);
  expect(without.stderr).toMatch(/guide.md:10:1: error: .*guide-refused-image-address/);
  expect(without.stderr).toMatch(/guide.md:12:5: warning: .*publish-link-relative/);
  expect((await dryRun(files, "--base-url", "https://a.example/g")).stdout).toEndWith(
    "[image: https://a.example/g/img/a.png | Disk]\n\nSee [more](https://a.example/more/).\n",
  );
});

test("a wikilink is a relative link too", async () => {
  const files = { "guide.md": `${HEAD}## One\n\nSee [[Other note|that]].\n` };
  expect((await dryRun(files, "--dialect", "obsidian")).stderr).toContain("publish-link-relative");
  const { stdout } = await dryRun(files, "--dialect", "obsidian", "--base-url", "https://a.example");
  expect(stdout).toEndWith("See [that](https://a.example/Other%20note.md).\n");
});

test.each([
  ["1:1: error: Missing frontmatter block", "# Title\n\nText.\n"],
  ["1:1: error: Frontmatter is missing required field: summary", GUIDE.replace(/summary.*\n/, "")],
  ["5:1: error: Frontmatter difficulty must be one of", GUIDE.replace("beginner", "easy")],
  ["4:1: error: Frontmatter must include at least one tag", GUIDE.replace(" linux", "\n  - linux")],
  ["2:1: error: Frontmatter title must be at most 120", GUIDE.replace("Free", "x".repeat(120))],
  ["9:1: error: Unclosed [code] block", `${GUIDE}[code:sh]\nls\n[step: Swallowed]\n`],
  ["9:1: error: [tabs:] block must contain at least two", `${GUIDE}[tabs:]\n[tab: A]\na\n[/tab]\n[/tabs]\n`],
  ["9:1: error: This code holds `[/code]`", `${GUIDE}\`\`\`\n[/code]\n\`\`\`\n`],
  ["7:1: error: Cannot include", `${HEAD}::include{src=gone.md}\n`],
])("nothing is sent after guide.md:%s", async (message, guide) => {
  using service = mockService(() => new Response());
  const cwd = makeFolder({ "guide.md": guide });
  const { status, stdout, stderr } = await cliFor(cwd, service.origin, UNKNOWN_KEY)("publish");
  expect(stderr).toContain(`guide.md:${message}`);
  expect({ status, stdout, requests: service.requests }).toEqual({ status: 1, stdout: "", requests: [] });
});

test("a page among others is told that a folder has one project", async () => {
  expect((await dryRun({ "a.md": GUIDE, "b.md": GUIDE }, "a.md")).stderr).toContain("publish-folder-shared");
  expect((await dryRun({ "guide.md": GUIDE, "README.md": "" })).stderr).toStartWith("Would create");
});

test("--strict stops at a loss", async () => {
  const files = { "guide.md": `${HEAD}Intro.\n\n## One\n\nText.\n` };
  expect((await dryRun(files)).status).toBe(0);
  expect(await dryRun(files, "--strict")).toMatchObject({ status: 1, stdout: "" });
});

test.each([
  [["--origin", "http://guides.example"], "unencrypted"],
  [["--origin", "guides.example"], "must be an https or http URL"],
  [["--base-url", "images/"], "--base-url cannot be"],
  [["-"], "standard input"],
])("%j is wrong usage", async (args, message) => {
  const { status, stderr } = await dryRun({ "guide.md": GUIDE }, ...args);
  expect(stderr).toContain(message);
  expect(status).toBe(2);
});

test("a tag gets a hint only if it looks like a slip", () => {
  const hints = tagHints(["raspberrypi", "postgres", "linux", "css", "zsh", "rest", "woodwork"]);
  expect(hints.map(({ hint }) => hint)).toEqual([
    'Did you mean "raspberry-pi"?',
    'Did you mean "postgresql"?',
  ]);
});
