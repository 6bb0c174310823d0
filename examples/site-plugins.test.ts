import { expect, test } from "bun:test";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { allowSlowTests, listFiles, makeFolder, REPOSITORY, runCli } from "../test-support/index.ts";

allowSlowTests();

/** Away from the repository, so that nothing is installed. */
function copied(example, dir = makeFolder(), below = ".") {
  cpSync(join(REPOSITORY, "examples", example), join(dir, below), { recursive: true });
  return dir;
}

async function built(cwd) {
  const { status, stderr } = await runCli(["build", "--strict", "--no-search"], { cwd });
  expect([status, stderr]).toEqual([0, ""]);
  return (file) => readFileSync(join(cwd, "dist", file), "utf8");
}

test("the source gives its tool's addresses, order, pictures and redirects", async () => {
  const read = await built(copied("source-plugin"));
  expect(read("index.html")).toMatch(/Kiln handbook.*>Loading<.*>Firing</s);
  expect(read("use/firing.html")).toContain('loading.html">loaded</a>');
  expect(read("use/shelves.svg")).toContain("Three shelves");
  expect(read("fire/index.html")).toContain("use/firing.html");
});

test("the data file becomes a page, and its text stays text", async () => {
  const read = await built(copied("data-page"));
  expect(read("glazes/index.html")).toMatch(/<td>Honey \*and\* ash<\/td>.*<td>Tenmoku/s);
  expect(read("index.html")).toMatch(/mq-nav-link" href="[./]*glazes\/">Glazes/);
});

test("the theme package is chosen by its name, and brings its picture", async () => {
  const site = makeFolder({
    "marquetry.toml": 'plugins = ["marquetry-theme-slate"]\ntheme = "slate"\n',
    "index.md": "# Home\n",
  });
  const read = await built(copied("theme-package", site, "node_modules/marquetry-theme-slate"));
  const [sheet, folder] = /(\w+)\/slate-\w+\.css/.exec(read("index.html"));
  const [picture] = /grain-\w+\.svg/.exec(read(sheet));
  expect(listFiles(join(site, "dist"))).toContain(`${folder}/${picture}`);
});

test("the manual's site plugins work as it says, with nothing installed", async () => {
  const manual = readFileSync(join(REPOSITORY, "docs/site-plugins.md"), "utf8");
  const listings = [...manual.matchAll(/^```ts\n\/\/ (\S+)\n(.*?)^```/gms)].map(([, ...listing]) => listing);
  const read = await built(
    makeFolder({
      ...Object.fromEntries(listings),
      "marquetry.toml": /```toml\n(.*?)```/s.exec(manual)[1],
      "notebook.json": "{}",
      "notes/index.md": "# Home\n",
      "notes/a.md": `# A\n\n${"word ".repeat(450)}\n`,
      "CHANGES.txt": "First release",
      "slate.css": ":root { --mq-radius: 0 }",
    }),
  );
  expect(JSON.parse(read("times.json"))).toContainEqual({ url: "/a/", value: 3 });
  expect(read("changes/index.html")).toContain("First release");
});
