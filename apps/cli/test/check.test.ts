import { expect, test } from "bun:test";
import { join } from "node:path";
import type { Diagnostic } from "@marquetry/core";
import { allowSlowTests, listFiles, makeFolder, runCli } from "../../../test-support/index.ts";

allowSlowTests();

const FAULTY_SITE = {
  "marquetry.toml": 'titel = "Kiln"\n',
  "summary.md": "- [Home](index.md)\n- [Gone](gone.md)\n",
  "pages/index.md": "# Home\n\n[a](swa.md) [b](guide/saw.md#teth) ![c](c.png)\n\n![](/logo.svg)\n",
  "pages/guide/saw.md": "# Saw\n\n## Teeth\n\n![Logo](/logo.svg) [Gone](/gone/)\n\n:::nte\nOpen\n",
  "pages/guide/parts.md": '# Parts\n\n::include{src="missing.md"}\n',
  "static/logo.svg": "<svg/>",
};

async function findings(args: string[], cwd: string, stdin?: string): Promise<string[]> {
  const { stdout } = await runCli(["check", ...args, "--format", "json"], { cwd, stdin });
  return JSON.parse(stdout).map(({ file, line, id }: Diagnostic) => `${file}:${line} ${id}`);
}

test("reports all that a build does, and the rules, and writes nothing", async () => {
  const cwd = makeFolder(FAULTY_SITE);
  const checked = await runCli(["check", "--format", "json"], { cwd });
  expect(listFiles(cwd)).toEqual(Object.keys(FAULTY_SITE).sort());
  expect(checked.status).toBe(1);
  expect(checked.stderr).toMatch(/^Checked 3 pages: 1 error, \d+ warnings.*\n$/);

  const built: Diagnostic[] = JSON.parse((await runCli(["build", "--format", "json"], { cwd })).stdout);
  const all: Diagnostic[] = JSON.parse(checked.stdout);
  expect(built.length).toBeGreaterThan(7);
  expect(all.filter(({ id }) => id !== "image-alt-missing")).toEqual(built);
  expect(all).toHaveLength(built.length + 1);
});

test("a page or folder in a site has its links looked up there, and only its own findings", async () => {
  const site = makeFolder(FAULTY_SITE);
  const ofSaw = ["saw.md:5 link-broken", "saw.md:7 component-unknown", "saw.md:7 container-unclosed"];
  const cwd = join(site, "pages/guide");
  expect(await findings(["saw.md"], cwd)).toEqual(ofSaw);
  expect(await findings([".", "saw.md", join(cwd, "saw.md")], cwd)).toEqual([
    "parts.md:3 include-missing",
    ...ofSaw,
  ]);
  expect(await findings(["-"], cwd, "[a](/guide/saw/#teeth)\n[b](/gone/)")).toEqual([
    "<stdin>:2 link-broken",
  ]);
  expect(await findings(["summary.md"], site)).toEqual([expect.stringMatching(/^summary\.md:2 /)]);
});

test("a lone file, or standard input, has its links looked up on the disk", async () => {
  const good = "[a](docs/saw.md#teeth) [b](LICENSE) [c](docs) [d](docs/saw) [e](/anywhere) [f](#home)";
  const page = `# Home\n\n${good}\n\n[g](docs/swa.md)\n[h](docs/saw.md#teth)\n![i](i.png)\n[j](#gone)\n`;
  const cwd = makeFolder({ "README.md": page, LICENSE: "", "docs/saw.md": "## Teeth\n\n[x](gone.md)" });
  const faults = ["5 link-broken", "6 anchor-missing", "7 image-missing", "8 anchor-missing"];
  expect(await findings(["README.md"], cwd)).toEqual(faults.map((fault) => `README.md:${fault}`));

  const { stdout, stderr, status } = await runCli(["check", "-"], { cwd, stdin: page });
  expect(stderr).toStartWith("<stdin>:5:1: warning: ");
  expect(stderr).toContain(
    "  5 | [g](docs/swa.md)\n    | ^~~~~~~~~~~~~~~~\n  hint: Did you mean `docs/saw.md`?",
  );
  expect({ stdout, status }).toEqual({ stdout: "Checked 1 page: 4 warnings.\n", status: 0 });
});

test("[rules] and comments switch any finding, and an info never fails", async () => {
  const cwd = makeFolder({
    "marquetry.toml": '[rules]\nimage-alt-missing = false\nimage-missing = "off"\nlink-broken = "info"\n',
    "index.md": "![](a.png) [b](b.md)\n\n<!-- marquetry-disable-next-line anchor-missing -->\n[c](#c)\n",
  });
  const { stdout, status } = await runCli(["check", "--strict"], { cwd });
  expect({ stdout, status }).toEqual({ stdout: "Checked 1 page: 1 note.\n", status: 0 });

  const misspelt = makeFolder({ "marquetry.toml": '[rules]\nimage-alt-missing = "loud"\n', "index.md": "A" });
  expect(await findings([], misspelt)).toEqual(["marquetry.toml:1 config-invalid-value"]);
});

test("an unknown id under [rules] is a warning that names the nearest", async () => {
  const real = ["image-missing", "include-refused", "layout-unknown", "alert-marker-gap"];
  const ids = ["image-alt-mising", "link-borken", "quiet", ...real];
  const rules = `[rules]\n${ids.map((id) => `${id} = "off"\n`).join("")}`;
  const cwd = makeFolder({ "marquetry.toml": rules, "index.md": "A" });
  const { stdout } = await runCli(["check", "--format", "json"], { cwd });
  expect(JSON.parse(stdout)).toMatchObject([
    { id: "config-unknown-rule", file: "marquetry.toml", line: 2, hint: "Did you mean `image-alt-missing`?" },
    { severity: "warning", line: 3, hint: "Did you mean `link-broken`?" },
    { line: 4, message: expect.stringContaining("`quiet`") },
  ]);

  const withCode = makeFolder({
    "marquetry.toml": `plugins = ["./own.js"]\n${rules}`,
    "own.js": 'export default { name: "own" };',
    "index.md": "A",
  });
  expect(await findings([], withCode)).toEqual(
    [3, 4].map((line) => `marquetry.toml:${line} config-unknown-rule`),
  );
});

test("runs the rules of a site's plugins", async () => {
  const rule = `{ id: "no-todo", description: "", check: ({ source }, { report }) =>
    report({ at: source.indexOf("TODO"), message: "Unfinished.", hint: "Finish it." }) }`;
  const cwd = makeFolder({
    "marquetry.toml": 'plugins = ["./todo.js"]\n',
    "todo.js": `export default { name: "todo", rules: [${rule}] };`,
    "index.md": "# Home\n\nTODO\n",
  });
  expect(await findings([], cwd)).toEqual(["index.md:3 no-todo"]);
});

test("--format github prints one escaped annotation a finding", async () => {
  const cwd = makeFolder({ "docs/a,b.md": "[x](100%25%0A::error::.md)" });
  const options = { cwd: join(cwd, "docs"), env: { GITHUB_WORKSPACE: cwd } };
  const { stdout, status } = await runCli(["check", "--format", "github", "--strict"], options);
  expect(stdout.split("\n")).toEqual([
    "::warning file=docs/a%2Cb.md,line=1,col=1,title=link-broken::The link to `100%25%0A::error::.md` " +
      "leads to no page or file.%0ACorrect the path, or add the file.",
    "Checked 1 page: 1 warning.",
    "",
  ]);
  expect(status).toBe(1);
});

test("a missing path is an error among the others' findings, and an unknown dialect is wrong usage", async () => {
  const cwd = makeFolder({ "a.md": "[b](b.md)" });
  expect(await findings(["gone", "a.md"], cwd)).toEqual(["a.md:1 link-broken", "gone:1 file-missing"]);
  expect((await runCli(["check", "--for", "gitub"], { cwd })).status).toBe(2);
  expect((await runCli(["check", "a.md", "--dialect", "gitub"], { cwd })).status).toBe(2);
});
