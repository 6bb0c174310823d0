import { expect, test } from "bun:test";
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { accessibilityFaults } from "../../../test-support/accessibility.ts";
import { describeInBrowser, makeFolder, runCli, startServe } from "../../../test-support/index.ts";

const SCROLLED = 300;

describeInBrowser("writing a site", (session) => {
  test("a new site reloads in place, outlives a broken configuration, and can be searched", async () => {
    const dir = join(makeFolder(), "workshop");
    expect(await runCli(["new", dir])).toMatchObject({ status: 0 });
    const server = await startServe([dir]);
    await using _stopping = { [Symbol.asyncDispose]: () => server.stop().then(() => undefined) };
    const page = await session.newPage({ viewport: { width: 1100, height: 400 } });
    const problems = page.getByRole("complementary", { name: "Problems" });
    const scrolled = () => page.waitForLoadState().then(() => page.evaluate(() => scrollY));

    await page.goto(`${server.url}guide/components/`);
    expect(await problems.count()).toBe(0);
    await page.evaluate((top) => scrollTo({ top, behavior: "instant" }), SCROLLED);
    appendFileSync(join(dir, "pages/guide/components.md"), "\n## Inlay\n\nCut with a fretsaw.\n");
    await page.getByText("Cut with a fretsaw.").waitFor();
    expect(await scrolled()).toBe(SCROLLED);

    const configuration = join(dir, "marquetry.toml");
    const sound = readFileSync(configuration, "utf8");
    writeFileSync(configuration, 'title = "Workshop"\n[theme\n');
    await problems.getByText("marquetry.toml:2:").waitFor();
    expect(await accessibilityFaults(page, { within: "marquetry-problems" })).toEqual([]);

    writeFileSync(configuration, sound.replace("Workshop", "Mended"));
    await page.waitForFunction(() => document.title.includes("Mended"));
    expect(await scrolled()).toBe(SCROLLED);
    expect(await problems.count()).toBe(0);

    await page.goto(server.url);
    await page.keyboard.type("/fretsaw");
    await page.getByRole("option", { name: "Inlay" }).waitFor();
    await page.keyboard.press("Enter");
    await page.waitForURL(`${server.url}guide/components/#inlay`);
    expect(session.errors).toEqual([]);
    expect(session.blocked).toEqual([]);
  });
});
