import { describe, expect, test } from "bun:test";
import { readdirSync } from "node:fs";
import { allowSlowTests, makeFolder, runCli } from "../../../test-support/index.ts";
import { runWithFault, runWithSizeLimit, snapshot } from "./support/interruption.ts";

allowSlowTests();

const LONG = "Words.\n\n".repeat(9000);
const SITE = { "docs/index.md": "# Home\n\n[A](a.md)\n", "docs/a.md": "# A\n" };
const LONG_SITE = { ...SITE, "docs/long.md": LONG, "docs/longer.md": LONG, "docs/data.txt": LONG };

describe("check --fix", () => {
  const FIX = ["check", "--fix"];
  const [FAULTY, MENDED] = ["> [!note]\n> Hot.\n", "> [!NOTE]\n> Hot.\n"];

  test("Ctrl+C waits for the page that is being saved, and stops before the next", async () => {
    const cwd = makeFolder({ "a.md": FAULTY, "b.md": FAULTY });
    expect((await runWithFault("writeFileSync 1 SIGINT", FIX, cwd)).ending).toBe("SIGINT");
    expect(snapshot(cwd)).toEqual({ "a.md": MENDED, "b.md": FAULTY });
  });

  test("a kill leaves pages whole, and the next run clears up", async () => {
    const cwd = makeFolder({ "a.md": FAULTY, "b.md": FAULTY });
    await runWithFault("writeFileSync 2 SIGKILL", FIX, cwd);
    expect(Object.values(snapshot(cwd))).toEqual(["", MENDED, FAULTY]);
    expect((await runCli(FIX, { cwd })).status).toBe(0);
    expect(snapshot(cwd)).toEqual({ "a.md": MENDED, "b.md": MENDED });
  });

  test("a page that does not fit stays as it was", async () => {
    const cwd = makeFolder({ "a.md": `${FAULTY}\n${LONG}`, "b.md": FAULTY });
    expect(await runWithSizeLimit(FIX, cwd)).toEqual({
      ending: 1,
      stderr: expect.stringContaining("Make room"),
    });
    expect(snapshot(cwd)).toEqual({ "a.md": `${FAULTY}\n${LONG}`, "b.md": MENDED });
  });
});

describe("migrate", () => {
  const MIGRATE = ["migrate", "docs", "new"];

  test("Ctrl+C and a full disk leave nothing", async () => {
    const cwd = makeFolder(LONG_SITE);
    const stopped = await runWithFault("writeFileSync 1 SIGINT", MIGRATE, cwd);
    expect(stopped).toEqual({ ending: 1, stderr: expect.stringContaining("nothing was written") });
    const full = await runWithSizeLimit(MIGRATE, cwd);
    expect(full).toEqual({ ending: 1, stderr: expect.stringContaining("Nothing was migrated") });
    expect([readdirSync(cwd), snapshot(cwd)]).toEqual([["docs"], LONG_SITE]);
  });

  test("after a kill, the next run clears up", async () => {
    const cwd = makeFolder(SITE);
    await runWithFault("writeFileSync 2 SIGKILL", MIGRATE, cwd);
    expect(readdirSync(cwd).sort()).toEqual([expect.stringMatching(/^\.new-/), "docs"]);
    expect((await runCli(MIGRATE, { cwd })).status).toBe(0);
    expect(readdirSync(cwd).sort()).toEqual(["docs", "new"]);
    expect(snapshot(cwd)).toMatchObject(SITE);
  });
});

describe("build", () => {
  const BUILD = ["build", "docs", "--out", "docs/public"];

  async function cleanBuild(files, args) {
    const cwd = makeFolder(files);
    await runCli(args, { cwd });
    return snapshot(cwd);
  }

  test("builds that were stopped leave no trace after the next, even in the temporary folder", async () => {
    const site = { ...SITE, "docs/marquetry.toml": 'search = "pagefind"' };
    const [cwd, env] = [makeFolder(site), { TMPDIR: makeFolder() }];
    // Before the list of files is in place, among the pages, and while the index is made.
    for (const fault of ["renameSync 1 SIGKILL", "writeFileSync 3 SIGINT"]) {
      expect((await runWithFault(fault, BUILD, cwd, env)).ending).toBe(fault.split(" ")[2]);
    }
    const inScratch = { ...env, FAULT_FOLDER: `${env.TMPDIR}/marquetry-search` };
    expect((await runWithFault("mkdirSync 2 SIGKILL", BUILD, cwd, inScratch)).ending).toBe("SIGKILL");
    const scratch = () => readdirSync(env.TMPDIR).filter((name) => name.startsWith("marquetry-search"));
    expect(scratch()).toHaveLength(1);
    expect((await runCli(BUILD, { cwd, env })).status).toBe(0);
    expect(scratch()).toEqual([]);
    expect(snapshot(cwd)).toEqual(await cleanBuild(site, BUILD));
  });

  test("a full disk is one error, and leaves no half of a file", async () => {
    const args = [...BUILD, "--no-search"];
    const cwd = makeFolder(LONG_SITE);
    const { ending, stderr } = await runWithSizeLimit(args, cwd);
    expect([ending, stderr.match(/error: .*/g)]).toEqual([
      1,
      [expect.stringContaining("site is incomplete")],
    ]);
    const clean = await cleanBuild(LONG_SITE, args);
    expect(clean).toMatchObject(snapshot(cwd));
    expect((await runCli(args, { cwd })).status).toBe(0);
    expect(snapshot(cwd)).toEqual(clean);
  });

  test("a plugin that ends the process does not pass for success", async () => {
    const cwd = makeFolder({
      "index.md": "Hi\n",
      "marquetry.toml": 'plugins = ["./p.ts"]',
      "p.ts": 'export default { name: "p", transforms: [{ name: "t", run: () => process.exit(0) }] };',
    });
    expect(await runCli(["build"], { cwd })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("process.exit"),
    });
  });
});
