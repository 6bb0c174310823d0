import { beforeAll, describe, expect, test } from "bun:test";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { allowSlowTests, makeFolder, REPOSITORY, readText, writeFiles } from "../../../test-support/index.ts";
import { run } from "../../packaging/run.ts";
import { installTarballs, packAll, type Tarballs } from "../../packaging/tarballs.ts";
import { publicWorkspaces } from "../../packaging/workspaces.ts";
import { INSTALL_TIME_LIMIT_MS, testInstalledCommands } from "./installed-commands.ts";
import { testPackedBundle } from "./packed-bundle.ts";

allowSlowTests();

const manifests = publicWorkspaces(REPOSITORY).map(({ manifest }) => manifest);
const names = manifests.map(({ name }) => name);
// npm then refuses a library that does not support this Node.
const projects = { bun: makeFolder(), npm: makeFolder({ ".npmrc": "engine-strict=true\n" }) };
const fixture = (name) => readText(import.meta.dir, "fixtures", name);
const entriesOf = ({ name, exports = {} }) => Object.keys(exports).map((subpath) => name + subpath.slice(1));
let tarballs: Tarballs;

beforeAll(async () => {
  tarballs = await packAll(makeFolder());
  for (const [installer, project] of Object.entries(projects)) {
    await installTarballs(installer, project, tarballs, names);
  }
}, INSTALL_TIME_LIMIT_MS);

/** Type-checks the declarations too, with no types but the language's and the web's. */
function compile(project, file, options = []) {
  const strict = ["--strict", "--module", "nodenext", "--target", "es2023", "--types", ""];
  return run([join(REPOSITORY, "node_modules/.bin/tsc"), file, ...strict, ...options], project);
}

test.each(names)("%s passes publint, and has a README, the licence and no tests", async (name) => {
  const bytes = await Bun.file(tarballs[name]).arrayBuffer();
  const { messages, pkg } = await publint({ pack: { tarball: bytes }, strict: true });
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);

  const files = [...(await new Bun.Archive(bytes).files()).keys()];
  expect(files).toEqual(expect.arrayContaining(["package/README.md", "package/LICENSE"]));
  expect(files.filter((file) => /\/test\/|\.test\./.test(file))).toEqual([]);
});

describe.each(Object.entries(projects))("installed from tarballs by %s", (_installer, project) => {
  testInstalledCommands(project);
  testPackedBundle(project);
});

describe("on Node", () => {
  const forNode = manifests.filter(({ engines }) => engines.node).flatMap(entriesOf);

  test("a program with only core, a syntax and render-html type-checks and renders a page", async () => {
    const project = makeFolder({ "program.ts": fixture("three-packages.ts") });
    const three = ["core", "render-html", "syntax-alerts"];
    const packages = three.map((name) => `@marquetry/${name}`);
    await installTarballs("npm", project, tarballs, packages);
    const installed = readdirSync(join(project, "node_modules/@marquetry")).sort();
    expect(installed).toEqual([...three, "render-kit", "words"].sort());

    await compile(project, "program.ts");
    expect(await run(["node", "program.js"], project)).toMatch(/^Glue .*mq-callout.*<strong>glue<\/strong>/s);
  });

  test("every package whose `engines` name Node type-checks and loads", async () => {
    const exports = forNode.map((entry, index) => `export * as entry${index} from "${entry}";\n`);
    const report = 'console.log("Bun" in globalThis ? "Bun" : "Node");';
    writeFiles(projects.npm, { "entries.ts": exports.join("") + report });
    await compile(projects.npm, "entries.ts");
    expect(await run(["node", "entries.js"], projects.npm)).toBe("Node\n");
  });

  test("the manual's typed plugin type-checks, with the drawings that the preset brings", async () => {
    const [listing] = /^\/\/ shout\.ts\n.*?(?=^```)/ms.exec(readText(REPOSITORY, "docs/plugins.md"));
    writeFiles(projects.npm, { "shout.ts": listing });
    expect(await compile(projects.npm, "shout.ts", ["--noEmit"])).toBe("");
  });

  test("the preset finds the libraries that it loads on demand", async () => {
    writeFiles(projects.npm, { "on-demand.js": fixture("on-demand.js") });
    const { title, html, terminal } = JSON.parse(await run(["node", "on-demand.js"], projects.npm));
    expect(title).toBe("Glue");
    expect([...html.diagnostics, ...terminal.diagnostics]).toEqual([]);
    expect(html.output).toMatch(/<math.*🎉.*<svg.*keyword[^>]*>let</s);
    expect(terminal.output).toContain("広い");
  });
});

test("the declarations of the packages that need Bun type-check", async () => {
  const forBun = manifests.filter(({ engines }) => engines.bun).flatMap(entriesOf);
  const promised = forBun.filter((entry) => !entry.includes("/internal"));
  expect(promised).toContain("@marquetry/site");
  const exports = promised.map((entry, index) => `export * as entry${index} from "${entry}";\n`);
  writeFiles(projects.bun, { "entries.ts": exports.join("") });
  expect(await compile(projects.bun, "entries.ts", ["--noEmit"])).toBe("");
});
