import { expect, test } from "bun:test";
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { type Files, readText, runCli, startServe, writeFiles } from "../../../test-support/index.ts";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folder = temporaryFolders();
const PICTURE = new Uint8Array([137, 80, 78, 71, 10, 0, 255, 10]);
const OLD = {
  "snippet.md": "Old snippet",
  "docs/summary.md": "- [Old start](index.md)\n- [Café](café.md)",
  "docs/pages/index.md":
    '# Old\n\n![Cone](cone.png)\n\n::include{src="../../snippet.md"}\n\n::include{src="/note.md"}',
  "docs/pages/café.md": "# Café",
  "docs/pages/cone.png": PICTURE,
  "docs/note.md": "Old note",
};

function git(cwd: string, ...args: string[]) {
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
  execFileSync("git", [...author, ...args], { cwd, stdio: "pipe" });
}

/** A repository whose tag `v1` and branch `release/1` have `old`. Its files have changed since. */
function repository(version: string, old: Files = OLD): string {
  const top = folder(old);
  if (existsSync(join(top, "docs"))) symlinkSync("../../snippet.md", join(top, "docs/pages/linked.md"));
  git(top, "init", "-q");
  git(top, "add", ".");
  git(top, "commit", "-qm", "Old");
  git(top, "tag", "v1");
  git(top, "branch", "release/1");
  rmSync(join(top, "docs"), { recursive: true, force: true });
  writeFiles(top, {
    "snippet.md": "New snippet",
    "docs/note.md": "New note",
    "docs/marquetry.toml": `repo = "kiln/kiln"\nversions = [\n{ name = "2" },\n{ name = "1", ${version} },\n]`,
    "docs/pages/index.md": "# New",
  });
  return join(top, "docs");
}

test.each(["v1", "release/1"])(
  "a version is read from %s, with its includes, links and pictures",
  async (ref) => {
    const dir = repository(`ref = "${ref}"`);
    const site = await build(dir);
    expect(site.problems).toEqual([]);
    expect(site.read("1/index.html")).toMatch(/Old start.*Old snippet.*Old note/s);
    expect(site.read("1/linked/index.html")).toContain("Old snippet");
    expect(site.has("1/café/index.html")).toBe(true);
    expect(await Bun.file(join(site.out, "1/cone.png")).bytes()).toEqual(PICTURE);
    expect(
      [site.read("index.html"), site.read("1/index.html")].map((html) => html.includes("/edit/")),
    ).toEqual([true, false]);
    expect(readdirSync(dir).sort()).toEqual(["dist", "marquetry.toml", "note.md", "pages"]);
  },
);

test("every thread reads the commit", async () => {
  const many = Array.from({ length: 400 }, (_, index) => [`docs/pages/p${index}.md`, `# Page ${index}`]);
  const site = await build(repository('ref = "v1"', { ...OLD, ...Object.fromEntries(many) }), { workers: 3 });
  expect([site.problems, site.pages]).toEqual([[], 404]);
});

test("`folder` says where the site was at that commit", async () => {
  const site = await build(
    repository('ref = "v1", folder = "../manual"', {
      "manual/summary.md": "- [Moved](index.md)",
      "manual/index.md": "# Was",
    }),
  );
  expect(site.problems).toEqual([]);
  expect(site.read("1/index.html")).toContain("Moved");
});

test("a clone finds a branch that only its remote has", async () => {
  const dir = repository('ref = "release/1"');
  const clone = folder();
  git(clone, "clone", "-q", join(dir, ".."), ".");
  writeFiles(clone, { "docs/marquetry.toml": readText(dir, "marquetry.toml") });
  expect((await build(join(clone, "docs"))).has("1/index.html")).toBe(true);
});

test("a missing ref is an error at its line, which says how to fetch it", async () => {
  const { status, stderr } = await runCli(["build", "."], { cwd: repository('ref = "v9"') });
  expect(status).toBe(1);
  expect(stderr).toContain("marquetry.toml:4");
  expect(stderr).toContain("git fetch origin tag v9");
});

test("`check` names the ref, and `--fix` writes nothing for it", async () => {
  const cwd = repository('ref = "v1"', { ...OLD, "docs/pages/café.md": "# Café\n\n[Start](indx.md)" });
  const { stderr } = await runCli(["check", ".", "--fix"], { cwd });
  expect(stderr).toContain("@v1/docs/pages/café.md:3");
  expect(stderr).toContain("[Start](indx.md)");
  expect(readdirSync(cwd).sort()).toEqual(["marquetry.toml", "note.md", "pages"]);
});

test("`serve` answers with the commit's pages and pictures", async () => {
  const server = await startServe([repository('ref = "v1"')]);
  try {
    expect(await (await fetch(`${server.url}1/`)).text()).toContain("Old snippet");
    const picture = await fetch(`${server.url}1/cone.png`);
    expect([picture.headers.get("content-type"), await picture.bytes()]).toEqual(["image/png", PICTURE]);
  } finally {
    await server.stop();
  }
});
