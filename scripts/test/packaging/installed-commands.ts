import { expect, test } from "bun:test";
import { symlinkSync } from "node:fs";
import { availableParallelism } from "node:os";
import { delimiter, join } from "node:path";
import { listFiles, makeFolder, REPOSITORY, readText } from "../../../test-support/index.ts";
import { resultOf, startServer } from "../../../test-support/process.ts";

// The commands' first line looks for `bun` on the PATH.
const withBun = makeFolder();
symlinkSync(process.execPath, join(withBun, "bun"));
const PATH = [withBun, process.env.PATH].join(delimiter);

/** With an empty cache, an install is mostly downloads. */
export const INSTALL_TIME_LIMIT_MS = 600_000;
const PAGES = 400;

function largeSite() {
  const pages = Array.from({ length: PAGES }, (_, number) => [
    `page-${number}.md`,
    `---\ntitle: Page ${number}\n---\n::stamp{ink=red}\n\n$x$ :tada:\n\n\`\`\`js\nlet a;\n\`\`\`\n`,
  ]);
  return makeFolder({
    ...Object.fromEntries(pages),
    "marquetry.toml": 'plugins = ["./plugin.js"]\n',
    "plugin.js": readText(import.meta.dir, "fixtures/thread-plugin.js"),
    // With no such folder, Bun would seek an import that it cannot resolve in the registry.
    "node_modules/.keep": "",
  });
}

/** What both commands must do, however they came to be in this project's `node_modules`. */
export function testInstalledCommands(project: string): void {
  const bin = (name) => join(project, "node_modules/.bin", name);

  async function marquetry(args, variables = {}) {
    const env = { ...process.env, PATH, ...variables };
    const result = await resultOf(
      Bun.spawn([bin("marquetry"), ...args], { cwd: project, env, stderr: "pipe" }),
    );
    expect(result).toMatchObject({ status: 0 });
    return result.stdout;
  }

  test("`new` makes a site that builds with search, and is served", async () => {
    const site = join(makeFolder(), "site");
    await marquetry(["new", site]);
    expect(listFiles(site)).toContain(".gitignore");
    await marquetry(["build", site, "--strict"]);
    expect(readText(site, "dist/guide/components/index.html")).toContain("mq-callout");
    expect(listFiles(site, "dist/mq-search/text/*-0.json")).toHaveLength(
      listFiles(site, "pages/**/*.md").length,
    );

    const server = await startServer(bin("marquetry"), ["serve", site, "--port", "0"]);
    try {
      expect(await fetchWithAssets(new URL("guide/components/", server.url))).toContain("mq-callout");
    } finally {
      await server.stop();
    }
  });

  test("threads build a large site with its own plugin", async () => {
    const site = largeSite();
    const threads = availableParallelism() > 1 ? ["main", "worker"] : ["main"];
    const [out, notes] = [makeFolder(), makeFolder()];
    await marquetry(["build", site, "--out", out, "--no-search", "--strict"], { THREAD_NOTES: notes });
    expect(listFiles(notes)).toEqual(threads);
    const pages = listFiles(out, "page-*/index.html").map((file) => readText(out, file));
    expect(pages.filter((page) => /<b>red stamp<\/b>.*<math.*🎉/s.test(page))).toHaveLength(PAGES);
  });

  test("`check`, `convert`, `view` and `present` find their files and libraries", async () => {
    const page = join(makeFolder({ "page.md": "# Glue\n\n> [!TIP]\n> Warm it.\n" }), "page.md");
    await marquetry(["check", page, "--strict"]);
    expect(await marquetry(["convert", page, "--to", "mkdocs"])).toContain("!!! tip");
    expect(await marquetry(["view", page, "--theme", "nord"])).toContain("Warm it.");
    const out = makeFolder();
    await marquetry(["present", join(REPOSITORY, "examples/deck/talk.md"), "--html", join(out, "talk.html")]);
    expect(readText(out, "talk.html")).toContain("<script");
  });

  test("the guide host serves a page with its styles", async () => {
    const data = join(makeFolder(), "guides.db");
    const host = await startServer(bin("marquetry-guide-host"), ["serve", "--data", data, "--port", "0"]);
    try {
      expect(await fetchWithAssets(new URL(host.url))).toContain("<main");
    } finally {
      await host.stop();
    }
  });

  test.each(["marquetry", "marquetry-guide-host"])("started by Node, %s says that it needs Bun", (name) => {
    const node = Bun.spawnSync(["node", bin(name)], { cwd: project });
    expect(node.stderr.toString()).toStartWith(`${name} runs on Bun`);
    expect(node.exitCode).toBe(2);
  });
}

/** A page's HTML, once each of its stylesheets and scripts has been seen to load. */
async function fetchWithAssets(url: URL): Promise<string> {
  const html = await (await fetch(url)).text();
  const assets = [...html.matchAll(/(?:href|src)="([^":]+\.(?:css|js))(?:\?[^"]*)?"/g)].map(
    ([, path]) => path,
  );
  expect(assets).not.toBeEmpty();
  for (const path of assets) expect((await fetch(new URL(path, url))).status, path).toBe(200);
  return html;
}
