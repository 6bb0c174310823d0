import { expect, test } from "bun:test";
import { accessibilityFaults } from "../../../test-support/accessibility.ts";
import { describeInBrowser, serveFolder } from "../../../test-support/index.ts";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folder = temporaryFolders();
const HOME = `---
hero:
  name: Kiln
  text: Firing schedules that repeat
  tagline: Plan every firing.
  image: /kiln.svg
  actions: [{ text: Start, link: guide.md }, { text: More, link: guide.md, theme: alt }]
features:
  - { icon: flame, title: Schedules, details: Ramps and holds., link: guide.md, linkText: Plan one }
---
`;

describeInBrowser("a landing page", (session) => {
  test("fits the window, and axe finds nothing on it", async () => {
    const site = await build(
      folder({
        "marquetry.toml": 'title = "Kiln"\ncolor = "yellow"\n',
        "pages/index.md": HOME,
        "pages/guide.md": "# Guide\n",
        "static/kiln.svg": '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 900 60"/>',
      }),
    );
    const server = serveFolder(site.out);
    try {
      for (const [width, colorScheme] of Object.entries({ 320: "dark", 1300: "light" })) {
        const page = await session.newPage({ viewport: { width: Number(width), height: 800 }, colorScheme });
        await page.goto(server.url);
        expect(await page.locator("h1").innerText()).toMatch(/^Kiln\s+Firing/);
        expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(Number(width));
        expect(await accessibilityFaults(page)).toEqual([]);
      }
    } finally {
      server.stop();
    }
  });
});
