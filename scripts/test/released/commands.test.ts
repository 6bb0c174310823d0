import { afterAll, expect, test } from "bun:test";
import { join } from "node:path";
import { createClient } from "@marquetry/projectpublic-client";
import {
  allowSlowTests,
  makeFolder,
  readText,
  runCli,
  runGuideHost,
  startGuideHost,
  startServe,
} from "../../../test-support/index.ts";
import { COMMAND_LINES, FILES } from "./command-lines.ts";
import { RELEASES } from "./releases.ts";

allowSlowTests();

/** The command lines that the tests below the table run. */
const WITH_SERVERS = [
  "marquetry serve --port --host",
  "marquetry publish --submit --origin --key-file",
  "marquetry unpublish -y --yes --origin --key-file",
  "marquetry-guide-host -V --version",
  "marquetry-guide-host serve --data --port --host --rate-limit",
  "marquetry-guide-host key create --data --name",
  "marquetry-guide-host key list --data",
  "marquetry-guide-host key revoke --data",
  "marquetry-guide-host review --data --all",
  "marquetry-guide-host publish --data",
  "marquetry-guide-host unlist --data",
];
const EVERYWHERE = ["-h", "--help", "-v", "--version", "--debug"];

test.each(RELEASES)("every command and flag of $version is tried here", ({ json }) => {
  const lines = [...COMMAND_LINES.map(({ line }) => `marquetry ${line}`), ...WITH_SERVERS].map(
    (line) => `${line} `,
  );
  const untried = Object.entries(json("commands.json")).flatMap(([command, flags]) => {
    const own = lines.filter((line) => line.startsWith(`${command} `)).join("");
    if (own === "") return [command];
    const isTried = (flag) => EVERYWHERE.includes(flag) || own.includes(` ${flag.replace("=", " ")} `);
    return flags.filter((flag) => !isTried(flag)).map((flag) => `${command} ${flag}`);
  });
  expect(untried).toEqual([]);
});

test.each(COMMAND_LINES)("marquetry $line", async ({ line, status = 0, prints, file, holds }) => {
  const cwd = makeFolder(FILES);
  const result = await runCli(line.split(" "), { cwd, stdin: FILES["a.md"] });
  expect(result.status, result.stderr).toBe(status);
  if (prints) expect(result.stdout).toMatch(prints);
  if (file) expect(readText(cwd, file)).toContain(holds);
});

test("marquetry serve", async () => {
  const server = await startServe([join(makeFolder(FILES), "site"), "--host", "127.0.0.1"]);
  try {
    expect(await (await fetch(server.url)).text()).toContain("Home");
  } finally {
    await server.stop();
  }
});

test.each(["-V", "--version", "-h", "--help"])("marquetry-guide-host %s", async (flag) => {
  expect(await runGuideHost([flag])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^\d|^Usage/),
  });
});

const host = await startGuideHost({ args: ["--host", "127.0.0.1", "--rate-limit", "500"] });
afterAll(() => host.stop());

async function printed(running) {
  const { status, stdout, stderr } = await running;
  expect(status, stderr).toBe(0);
  return stdout;
}

test("the guide host's keys are made, listed and revoked", async () => {
  const key = (await printed(host.run("key", "create", "team", "--name", "laptop"))).trim();
  expect(await printed(host.run("key", "list", "team"))).toContain("laptop");
  await printed(host.run("key", "revoke", key));
  const client = createClient({ key, origin: host.origin });
  await expect(client.create({ markup: FILES["guide.md"] })).rejects.toMatchObject({ code: "UNAUTHORIZED" });
});

test.each([
  ["publish", "--yes"],
  ["unlist", "-y"],
])("a one-line .projectpublic leads to its guide: update, %s, unpublish %s", async (approval, yes) => {
  const key = await host.createKey();
  const { project } = await createClient({ key, origin: host.origin }).create({ markup: FILES["guide.md"] });
  const cwd = makeFolder({
    key,
    "guide.md": FILES["guide.md"].replace("[Teeth](teeth.png)", "Then oil it."),
    ".projectpublic": `project_id=${project.id}\n`,
  });
  const server = ["--origin", host.origin, "--key-file", "key"];
  await printed(runCli(["publish", "--submit", ...server], { cwd }));
  expect(readText(cwd, ".projectpublic")).toStartWith(`project_id=${project.id}\n`);
  expect(await printed(host.run("review", project.id))).toContain("Then oil it.");
  await printed(host.run(approval, project.id));
  await printed(runCli(["unpublish", yes, ...server], { cwd }));
  const listed = (await printed(host.run("review", "--all"))).split("\n");
  expect(listed.find((row) => row.includes(project.slug))).toContain("archived");
});
