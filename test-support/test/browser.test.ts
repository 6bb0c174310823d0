import { expect, test } from "bun:test";
import { join } from "node:path";
import { describeInBrowser, makeFolder, serveFolder } from "../index.ts";

describeInBrowser("the test browser", (browser) => {
  test("reads a served folder under its base, and gets the 404 page elsewhere", async () => {
    const server = serveFolder(
      makeFolder({ "a/index.html": "<h1>A</h1>", "404.html": "<h1>Lost</h1>" }),
      "/docs/",
    );
    const page = await browser.newPage();
    await page.goto(`${server.url}a`);
    expect(page.url()).toBe(`${server.url}a/`);
    expect(await page.textContent("h1")).toBe("A");
    expect((await page.goto(`${server.url}b/`))?.status()).toBe(404);
    expect(await page.textContent("h1")).toBe("Lost");
    await server.stop();
  });
});

async function runWithoutChromium(ci: string): Promise<{ status: number; log: string }> {
  const folder = makeFolder({
    "a.test.ts": `import { describeInBrowser } from ${JSON.stringify(join(import.meta.dir, "../index.ts"))};
      describeInBrowser("a walk", () => {});`,
  });
  const env = { ...process.env, CI: ci, MARQUETRY_CHROMIUM: join(folder, "missing") };
  const child = Bun.spawn([process.execPath, "test"], { cwd: folder, env, stdout: "ignore", stderr: "pipe" });
  return { log: await new Response(child.stderr).text(), status: await child.exited };
}

test("without Chromium, browser tests say that they are skipped", async () => {
  const { status, log } = await runWithoutChromium("");
  expect(log).toContain('Skipped "a walk": no Chromium found');
  expect(status).toBe(0);
});

test("without Chromium, browser tests fail in CI", async () => {
  const { status, log } = await runWithoutChromium("true");
  expect(log).toContain("Browser tests must run in CI");
  expect(status).toBe(1);
});
