import { expect, test } from "bun:test";
import { allowSlowTests, CLI_ENTRY, makeFolder, runCli } from "../../../test-support/index.ts";

allowSlowTests();

const ESCAPE = "\x1b";

/** Everything that the command line sends to a real pseudo-terminal. */
async function onTerminal(args: string[], cwd: string, noColor = ""): Promise<string> {
  const chunks: Uint8Array[] = [];
  const { promise: closed, resolve } = Promise.withResolvers<void>();
  const child = Bun.spawn([process.execPath, CLI_ENTRY, ...args], {
    cwd,
    env: { ...process.env, TERM: "xterm", NO_COLOR: noColor },
    terminal: { data: (_, chunk) => chunks.push(Buffer.from(chunk)), exit: () => resolve() },
  });
  await Promise.all([child.exited, closed]);
  return Buffer.concat(chunks).toString();
}

test("the caret stands under the column, past tabs and wide characters", async () => {
  const { stderr } = await runCli(["build"], { cwd: makeFolder({ "index.md": "安装\t[a](gone.md)" }) });
  expect(stderr).toContain("  1 | 安装 [a](gone.md)\n    |      ^~~~~~~~~~~~\n");
});

test("a long line is clipped around the column", async () => {
  const cwd = makeFolder({ "index.md": `${"left ".repeat(500)}[a](gone.md)${" right".repeat(500)}` });
  const [, source = "", caret = ""] = (await runCli(["build"], { cwd })).stderr.split("\n");
  expect(source).toMatch(/^ {2}1 \| ….{100}…$/);
  expect(caret.indexOf("^")).toBe(source.indexOf("[a]"));
});

test("repeats of an unknown component are grouped by name as text, and all kept in JSON", async () => {
  const page = "@widget\nA\n@end widget\n\n@gizmo\nB\n@end gizmo\n";
  const cwd = makeFolder({ "index.mq": page, "b.mq": page, "c.mq": page });
  const { stderr } = await runCli(["build"], { cwd });
  expect(stderr.match(/\[component-unknown\]/g)).toHaveLength(2);
  expect(stderr).toContain("also in 2 more places: c.mq:5:1, index.mq:5:1");
  expect(JSON.parse((await runCli(["build", "--format", "json"], { cwd })).stdout)).toHaveLength(6);
});

test("repeats of one loss in converting are grouped", async () => {
  const cwd = makeFolder({ "a.md": "++ctrl+a++\n\n++ctrl+b++\n" });
  const { stderr } = await runCli(["convert", "a.md", "--dialect", "mkdocs", "--to", "github"], { cwd });
  expect(stderr.match(/\[conversion-loss\]/g)).toHaveLength(1);
  expect(stderr).toContain("also in 1 more place: a.md:3:1");
});

test("colour is for terminals only, and NO_COLOR switches it off", async () => {
  const cwd = makeFolder({ "a.mq": "@card\nNever closed." });
  expect(await onTerminal(["render", "a.mq"], cwd)).toContain(`${ESCAPE}[33mwarning`);
  expect(await onTerminal(["render", "a.mq"], cwd, "1")).toContain("a.mq:1:1: warning");
  expect((await runCli(["render", "a.mq"], { cwd })).stderr).toContain("a.mq:1:1: warning");
});

test.each(["html", "json"])(
  "no control character of a page or its name reaches a terminal: %s",
  async (to) => {
    const name = `a${ESCAPE}[2J.mq`;
    const cwd = makeFolder({ [name]: `@card "${ESCAPE}[2J\x07\x9b"\nText ${ESCAPE}[2J\x9b` });
    const shown = await onTerminal(["render", name, "--to", to], cwd, "1");
    expect(shown).toContain("a␛[2J.mq:1:1: warning");
    expect(shown.replaceAll("\r\n", "")).not.toMatch(/\p{Cc}/u);
  },
);

test("every one of a flood of warnings is listed, and the first 500 show their source", async () => {
  const cwd = makeFolder({ "index.md": "[a](gone.md)\n\n".repeat(600) });
  const { stderr } = await runCli(["build", "--all", "--no-search"], { cwd });
  expect(stderr.match(/\[link-broken\]\n/g)).toHaveLength(600);
  expect(stderr.match(/hint:/g)).toHaveLength(600);
  expect(stderr.match(/\^/g)).toHaveLength(500);
});
