import { describe, expect, test } from "bun:test";
import { existsSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { listFiles, writeFiles } from "../../../test-support/folders.ts";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";
import { type BuildOptions, buildSite, SetupError } from "../src/index.ts";

const folder = temporaryFolders();

async function refusal(options: BuildOptions): Promise<SetupError> {
  const error = await buildSite(options).catch((thrown: unknown) => thrown);
  expect(error).toBeInstanceOf(SetupError);
  return error as SetupError;
}

describe("set-up faults stop before any write", () => {
  test("a missing or empty folder", async () => {
    const dir = folder({ "notes.txt": "" });
    expect((await refusal({ dir: join(dir, "nope") })).id).toBe("site-missing");
    expect((await refusal({ dir: join(dir, "notes.txt") })).id).toBe("site-not-folder");
    expect((await refusal({ dir })).hint).toContain(".md");
    expect(listFiles(dir)).toEqual(["notes.txt"]);
  });

  test("a bad configuration", async () => {
    const dir = folder({ "marquetry.toml": 'title = "A"\nalign = "middle"\n', "a.md": "A" });
    const { diagnostics } = await refusal({ dir });
    expect(diagnostics).toMatchObject([{ file: join(dir, "marquetry.toml"), line: 2, severity: "error" }]);
    expect(existsSync(join(dir, "dist"))).toBe(false);
  });

  test("an unknown dialect or a bad base", async () => {
    const dir = folder({ "a.md": "A" });
    expect(await buildSite({ dir, dialect: "gfn" }).catch((error) => error.id)).toBe("dialect-unknown");
    expect((await refusal({ dir, base: "../x" })).id).toBe("base-invalid");
    expect(listFiles(dir)).toEqual(["a.md"]);
  });

  test("an output folder that holds the sources", async () => {
    const dir = folder({ "pages/a.md": "A", "static/p.png": "p" });
    const alias = join(folder(), "alias");
    symlinkSync(dir, alias);
    for (const out of [dir, dirname(dir), join(dir, "pages"), join(dir, "static"), alias]) {
      expect((await refusal({ dir, out })).id).toBe("output-unsafe");
    }
    expect(listFiles(dir)).toEqual(["pages/a.md", "static/p.png"]);
  });
});

test("settings reach the page, and a misspelt one is a warning", async () => {
  const toml = 'title = My <Kiln>\nlang = de\nbase = "/k"\ndescripton = "x"\nrepo = ann/kiln\n';
  const site = await build(folder({ "marquetry.toml": toml, "a.md": "# A" }));
  expect(site.select("a/index.html", "title")).toEqual(["A · My &lt;Kiln&gt;"]);
  expect(site.select("a/index.html", "html", "lang")).toEqual(["de"]);
  expect(site.select("a/index.html", "a", "href")).toContainValues(["/k/a/", "https://github.com/ann/kiln"]);
  expect(site.diagnostics).toMatchObject([
    { line: 4, severity: "warning", hint: "Did you mean `description`?" },
  ]);
});

describe("the output folder", () => {
  test("loses only what an earlier build wrote, and is never read as a source", async () => {
    const dir = folder({ "a.md": "A", "old/b.md": "B", "static/c.md": "C" });
    const { out } = await build(dir);
    writeFiles(out, { CNAME: "mine" });
    rmSync(join(dir, "old"), { recursive: true });
    const site = await build(dir);
    expect(["CNAME", "old", "a/index.html"].filter(site.has)).toEqual(["CNAME", "a/index.html"]);
    expect(await build(dir, { out: folder() })).toMatchObject({ pages: 1, files: 1 });
  });

  test("is all that is written, whatever the slug", async () => {
    const dir = folder({ "a.md": "---\nslug: ../../up\n---\nA", "b.md": "---\nnav: '..\\..\\side'\n---\nB" });
    const parent = folder();
    const site = await build(dir, { out: join(parent, "x/out") });
    expect(listFiles(parent).filter((file) => !file.startsWith("x/out/"))).toEqual([]);
    expect(listFiles(dir)).toEqual(["a.md", "b.md"]);
    expect(["up/index.html", "side/index.html"].every(site.has)).toBe(true);
  });

  test("is not left through a symbolic link or a line of its manifest", async () => {
    const parent = folder({
      "keep/index.html": "mine",
      "out/.marquetry-files.json": JSON.stringify({ files: ["../keep/index.html", "old/index.html"] }),
    });
    symlinkSync("../keep", join(parent, "out/a"));
    symlinkSync("../keep", join(parent, "out/old"));
    const site = await build(folder({ "a.md": "A" }), { out: join(parent, "out") });
    expect(site.problems).toContain("a.md:1 output-unwritable");
    expect(site.read("../keep/index.html")).toBe("mine");
  });
});

test.each(["theme = ", "theme = # later", "[rules]\nlink-broken ="])(
  "%j is refused for its lack of a value",
  async (rows) => {
    const text = `title = Kiln\n${rows}`;
    const { diagnostics } = await refusal({ dir: folder({ "marquetry.toml": text, "index.md": "A" }) });
    expect(diagnostics).toMatchObject([
      {
        id: "config-invalid-value",
        line: text.split("\n").length,
        message: expect.stringContaining("no value"),
      },
    ]);
  },
);

test("in marque.toml a key without a value is a warning", async () => {
  const site = await build(folder({ "marque.toml": "theme =\n", "pages/index.mq": "A" }));
  expect(site.problems).toContain("marque.toml:1 config-invalid-value");
});
