import { expect, test } from "bun:test";
import { renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { allowSlowTests, type Files, makeFolder } from "../../../test-support/index.ts";
import { CliInTerminal, type TerminalOptions } from "../../../test-support/terminal.ts";

allowSlowTests();

const KEY = { right: "\x1b[C", left: "\x1b[D", down: "\x1b[B", pageDown: "\x1b[6~", escape: "\x1b" };
const ROWS = Array.from({ length: 50 }, (_, index) => `- row ${index + 1}.`).join("\n");
const DECK = [
  "---\nauthor: Ada\ndate: 2026-03-14\n---\n# Opening\n\n:::notes\nBreathe first\n:::",
  "## Points\n- one\n<!-- stop -->\n- two\n<!-- stop -->\n- three needles",
  `## Tall\n${ROWS}\n- deep needle`,
  `## Closing\n${"word ".repeat(18)}end`,
].join("\n---\n");

async function start(files: Files = {}, options: Partial<TerminalOptions> = {}) {
  const cwd = makeFolder({ "talk.md": DECK, ...files });
  const talk = new CliInTerminal(["present", options.piped ? "-" : "talk.md"], { cwd, ...options });
  await talk.shows("Slide 1 /");
  return Object.assign(talk, { file: join(cwd, "talk.md") });
}

test("keys move through slides and steps, and show notes and help", async () => {
  using talk = await start();
  expect(talk.isRestored).toBe(false);
  expect(talk.screen).toMatch(/talk\.md · Ada · 2026-03-14.*Slide 1 \/ 4 +\d\d:\d\d/);
  expect(talk.screen).not.toContain("Breathe");
  expect(await talk.type("N", "Breathe first")).toContain("Opening");
  expect(await talk.type(`N${KEY.right}`, "Slide 2 / 4")).not.toContain("two");
  expect(await talk.type(" ", "two")).not.toContain("three");
  await talk.type("jn", "Slide 3 / 4");
  await talk.type(KEY.left, "three");
  await talk.type("kpk", "Slide 1 / 4");
  await talk.type("G", "Slide 4 / 4");
  await talk.type("gg", "Slide 1 / 4");
  await talk.type("3\r", "Slide 3 / 4");
  await talk.type("99\r", "There is no slide 99");
  await talk.type("?", "Show or hide the notes");
  await talk.type(KEY.escape, "Tall");
  expect(await talk.ends(KEY.escape)).toBe(0);
});

test("a tall slide scrolls, and a search goes to the step and line of each match", async () => {
  using talk = await start();
  expect(await talk.type("3G", "↓ more")).toContain("Tall");
  expect(await talk.type(KEY.down.repeat(3), "row 21.")).not.toContain("Tall");
  expect(await talk.type(KEY.pageDown.repeat(2), "deep needle")).not.toContain("↓ more");
  await talk.type(KEY.pageDown, "Closing");
  await talk.type("/NEEDLx\x7fE\r", /three needles.*Slide 2/s);
  expect(talk.output).toContain("\x1b[7mneedle\x1b[27m");
  await talk.type("\t", /deep needle.*Slide 3/s);
  await talk.type("\x06quiet (\r", 'No slide has "quiet ("');
});

test("a resize wraps the slide anew", async () => {
  using talk = await start();
  expect(await talk.type("G", "Closing")).not.toMatch(/(word ){18}end/);
  talk.resize(120, 40);
  expect((await talk.shows(/(word ){18}end/)).split("\n")[39]).toContain("Slide 4 / 4");
  await talk.type("N", "no notes");
  talk.resize(4, 3);
  await talk.type("?", "╭");
  talk.resize(80, 24);
  await talk.type(" ", "Closing");
});

test("a save reloads at the same slide, and a broken one keeps the old deck", async () => {
  using talk = await start();
  await talk.type("2\r ", "two");
  writeFileSync(talk.file, DECK.replace("two", "in place"));
  expect(await talk.shows("in place")).not.toContain("three");
  for (const word of ["renamed", "again"]) {
    writeFileSync(`${talk.file}~`, DECK.replace("two", word));
    renameSync(`${talk.file}~`, talk.file);
    await talk.shows(word);
  }
  const broken = [
    [DECK.replace("Ada", "Ada\nauthor: [\n  }"), "Not reloaded: line"],
    [DECK.replace("author", "theme"), "Not reloaded: There is no theme"],
    ["", "has no slides"],
  ] as const;
  for (const [text, message] of broken) {
    writeFileSync(talk.file, text);
    expect(await talk.shows(message)).toContain("again");
  }
  rmSync(talk.file);
  await talk.shows("There is no file");
  writeFileSync(talk.file, "# Alone");
  expect(await talk.shows("Slide 1 / 1")).not.toContain("Not reloaded");
});

test("a deck from standard input takes its keys from the terminal", async () => {
  using talk = await start({}, { piped: "talk.md" });
  await talk.type("G", "Closing");
  expect([await talk.ends("q"), talk.isRestored]).toEqual([0, true]);
});

test("an image is drawn with the terminal's protocol, and removed with its slide", async () => {
  const png =
    "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";
  const files = { "talk.md": "![A dot](dot.png)\n---\nAfter", "dot.png": Buffer.from(png, "base64") };
  using talk = await start(files, { env: { TERM: "xterm-kitty" } });
  await talk.type("n", "After");
  expect(talk.output.match(/_Ga=./g)).toEqual(["_Ga=d", "_Ga=T", "_Ga=d"]);
});

test.each([
  ["q", "q"],
  ["Ctrl+C at a prompt", "/a\x03"],
])("%s restores the terminal", async (_name, keys) => {
  using talk = await start();
  expect([await talk.ends(keys), talk.isRestored]).toEqual([0, true]);
});

test.each(["SIGTERM", "SIGHUP", "SIGINT"] as const)("%s restores the terminal", async (signal) => {
  using talk = await start();
  talk.child.kill(signal);
  expect([await talk.ends(), talk.isRestored]).toEqual([signal, true]);
});

test("an error restores the terminal, and is reported where it can be read", async () => {
  const plugin = `process.on("SIGUSR2", () => setTimeout(() => { throw new Error("The plugin broke"); }));
    export default { name: "faulty" };`;
  using talk = await start({ "marquetry.toml": 'plugins = ["./faulty.js"]', "faulty.js": plugin });
  talk.child.kill("SIGUSR2");
  expect([await talk.ends(), talk.isRestored]).toEqual([1, true]);
  await talk.shows(/error: The plugin broke/);
});
