import { expect, test } from "bun:test";
import { allowSlowTests, makeFolder, REPOSITORY, readText, runCli } from "../../../test-support/index.ts";
import manifest from "../package.json" with { type: "json" };
import { COMMANDS } from "../src/commands/table.ts";

allowSlowTests();

test("--version prints the package's version", async () => {
  expect(await runCli(["--version"])).toEqual({ status: 0, stdout: `${manifest.version}\n`, stderr: "" });
});

test.each([...COMMANDS.keys()])(
  "%s has help with an example, and its flags are in the manual",
  async (name) => {
    expect((await runCli(["--help"])).stdout).toContain(`\n  ${name} `);
    const help = await runCli([name, "--help"]);
    expect(help.status).toBe(0);
    expect(help.stdout.split("Examples:")[1]).toContain(`marquetry ${name}`);
    expect(await runCli(["help", name])).toEqual(help);
    for (const [flag] of help.stdout.matchAll(/--[a-z-]+/g)) {
      expect(readText(REPOSITORY, "docs/cli.md")).toContain(`\`${flag}`);
    }
  },
);

test.each([
  ["", "Usage: marquetry <command>"],
  ["biuld", 'Did you mean "build"?'],
  ["constructor", 'There is no command "constructor"'],
  ["--verison", 'Did you mean "--version"?'],
  ["build --otu x", 'Did you mean "--out"?'],
  ["build -strict", 'Did you mean "--strict"?'],
  ["build --__proto__", 'There is no flag "--__proto__"'],
  ["build --out", "--out needs a value"],
  ["build --out --strict", "--out needs a value"],
  ["build --strict=no", "--strict takes no value"],
  ["build --format xml", "Choose from: text, json"],
  ["build a b", '"b" is one argument too many'],
  ["build --dialect marqe", 'Did you mean "marque"?'],
  ["render", "An argument is missing"],
  ["render - --dialect gfn", 'Did you mean "gfm"?'],
  ["render - --to json --standalone", "--standalone makes an HTML page"],
])("`marquetry %s` is wrong usage", async (line, message) => {
  const cwd = makeFolder({ "index.md": "# Home" });
  const { status, stdout, stderr } = await runCli(line.split(" ").filter(Boolean), { cwd });
  expect(stderr).toContain(message);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
});

test("a stack trace is shown only with --debug", async () => {
  const stackFrame = /^\s+at .+:\d+/m;
  expect((await runCli(["render", "missing.md"])).stderr).not.toMatch(stackFrame);
  expect((await runCli(["render", "missing.md", "--debug"])).stderr).toMatch(stackFrame);
});
