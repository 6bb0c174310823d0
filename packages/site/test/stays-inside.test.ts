import { describe, expect, test } from "bun:test";
import { readFileSync, realpathSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { migrateSite } from "@marquetry/migrate";
import * as fc from "fast-check";
import { listFiles, makeFolder, runCli, startServe, writeFiles } from "../../../test-support/index.ts";
import { allowLongRuns, propertyRuns } from "../../../test-support/properties.ts";
import { buildSite, SetupError } from "../src/index.ts";
import { PLAIN, quoted, SOURCES, type Values } from "./support/every-source.ts";

allowLongRuns();

const PRIVATE = "notforreaders";
const DEEP = "1/2/3/4/5/6/";
const PAGE = `# ${PRIVATE}\n`;
const NEIGHBOUR = {
  ...{ "index.md": PAGE, "page.md": PAGE, "content/docs/index.md": PAGE, "docs/index.md": PAGE },
  "picture.svg": `<svg>${PRIVATE}</svg>`,
  "theme.css": `.${PRIVATE} { color: red }`,
  "mkdocs.yml": `site_name: ${PRIVATE}`,
  "group.json": quoted({ group: PRIVATE, pages: ["index"] }),
};

/** Ways to spell the folder beside the site. `door` is a symbolic link to it. */
const WAYS_OUT = [
  ...["../beside", "../../beside", "a/../../beside", "/../beside", "..\\beside", "%2e%2e/beside"].map(
    (way) => () => way,
  ),
  () => "door",
  (top) => join(top, "beside"),
];

const oneOf = (...values: string[]) => fc.constantFrom(...values);
const step = fc.tuple(
  oneOf("..", "..", "..", ".", "", "a", "door", "%2e%2e", ".%2E", "%252e%252e", "....", ".. ", "．．", "C:"),
  oneOf("/", "/", "/", "//", "\\", "%2f", "%5c"),
);

/** Mixes of those spellings, from a folder's own place or from the top. */
const someWayOut = fc
  .tuple(oneOf("", "", "/", "@/"), fc.array(step, { minLength: 1, maxLength: 5 }), oneOf("beside", "door"))
  .map(([start, steps, end]) => start + steps.flat().join("") + end);

const includesOf = (path: string): string =>
  [
    `![](${path}/picture.svg) [a](${path}/page.md) <img src="${path}/picture.svg" /> ![[${path}/page]]`,
    `::include{src="${path}/page.md"}`,
    `--8<-- "${path}/page.md"`,
    `{{#include ${path}/page.md}}`,
    `<<< ${path}/page.md`,
    `<!--@include: ${path}/page.md-->`,
    `import Part from "${path}/page.md"`,
    "<Part />",
  ].join("\n\n");

/** A site, a folder beside it, and the place for results, all in one folder that is no repository. */
function layOut(source: string, valuesIn: (top: string) => Partial<Values>) {
  // Deep enough that no way out leads past the folder that is watched.
  const watched = makeFolder();
  const top = join(watched, DEEP);
  const dir = join(top, "site");
  writeFiles(join(top, "beside"), NEIGHBOUR);
  writeFiles(dir, SOURCES[source]({ ...PLAIN, ...valuesIn(top) }));
  symlinkSync(join(top, "beside"), join(dir, "door"));
  const isReal = (file) => realpathSync(join(watched, file)) === join(watched, file);
  const contents = () =>
    listFiles(watched)
      .filter(isReal)
      .map((file) => [file.replace(DEEP, ""), readFileSync(join(watched, file), "latin1")]);
  const before = contents();

  function expectContained(said: unknown): void {
    const isResult = ([file]) => /^(?:built|migrated|converted)\//.test(file);
    const after = contents();
    expect(after.filter((file) => !isResult(file))).toEqual(before);
    const leaks = after.filter((file) => isResult(file) && file[1].includes(PRIVATE));
    expect(leaks.map(([file]) => file)).toEqual([]);
    expect(JSON.stringify(said)).not.toContain(PRIVATE);
  }
  return { top, dir, expectContained };
}

/** A refusal is a fine answer. A crash is not. */
function refusal(error: unknown) {
  if (!(error instanceof SetupError)) throw error;
  return { refused: error.message, diagnostics: error.diagnostics };
}

const buildAndMigrate = async (top: string, dir: string) => [
  await buildSite({ dir, out: join(top, "built"), search: false }).catch(refusal),
  await migrateSite({ dir, target: join(top, "migrated") }).catch(refusal),
];

describe.each(Object.keys(SOURCES))("a site for %s", (source) => {
  test("keeps slugs, redirects, includes, links and assets inside its folder", async () => {
    for (const way of WAYS_OUT) {
      const { top, dir, expectContained } = layOut(source, (at) => ({
        path: way(at),
        body: includesOf(way(at)),
      }));
      const results = await buildAndMigrate(top, dir);
      expectContained(results);
      expect(results[0]).not.toHaveProperty("refused");
      expect(results[0].diagnostics.filter(({ id }) => id === "output-unwritable")).toEqual([]);
    }
  });

  test("does so however the way out is spelled", async () => {
    const property = fc.asyncProperty(someWayOut, async (path) => {
      const { top, dir, expectContained } = layOut(source, () => ({ path, body: includesOf(path) }));
      expectContained(await buildAndMigrate(top, dir));
    });
    await fc.assert(property, propertyRuns(2, Object.keys(SOURCES).indexOf(source) + 1));
  });
});

test.each(["juicer", "mkdocs", "mdbook", "vitepress", "docusaurus", "starlight"])(
  "the pages of a site for %s are not taken from outside, and a message says so",
  async (source) => {
    for (const way of WAYS_OUT) {
      const { top, dir, expectContained } = layOut(source, (at) => ({ root: way(at) }));
      expectContained(await buildAndMigrate(top, dir));
    }
    const { top, dir } = layOut(source, () => ({ root: "../beside" }));
    const [built] = await buildAndMigrate(top, dir);
    expect(built.diagnostics.map(({ message }) => message).join()).toMatch(
      /outside the site|inside the site/,
    );
  },
);

test("inside one repository, the same paths are followed", async () => {
  const { top, dir } = layOut("mdbook", () => ({ root: "../beside" }));
  writeFiles(top, { ".git/HEAD": "" });
  await buildAndMigrate(top, dir);
  expect(readFileSync(join(top, "built/page.html"), "utf8")).toContain(PRIVATE);
});

test("serve answers with nothing from outside", async () => {
  const { dir, expectContained } = layOut("vitepress", () => ({
    path: "door",
    body: includesOf("../beside"),
  }));
  const server = await startServe([dir]);
  const paths = ["", "door/page.html", "door/picture.svg", "..%2fbeside/picture.svg", "..%5cbeside/page.md"];
  const answers = await Promise.all(paths.map((path) => fetch(server.url + path)));
  const bodies = await Promise.all(answers.map((answer) => answer.text()));
  expectContained([bodies, await server.stop()]);
  expect(answers.map(({ status }) => status)).toEqual([200, 404, 404, 404, 404]);
});

test("convert reads nothing from outside, and no link in its output folder leads it away", async () => {
  const { top, dir, expectContained } = layOut("mdbook", () => ({
    name: "part",
    body: includesOf("../door"),
  }));
  writeFiles(top, { "converted/src/kept.txt": "" });
  symlinkSync(join(top, "beside"), join(top, "converted/src/part"));
  symlinkSync(join(top, "beside/index.md"), join(top, "converted/src/index.md"));
  const result = await runCli(["convert", dir, "--to", "gfm", "--out", join(top, "converted")]);
  expectContained(result);
  expect(listFiles(join(top, "converted"))).toContain("src/look.md");
  expect(result.stderr).toContain("leads out of the output folder");
});
