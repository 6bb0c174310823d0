import { expect, test } from "bun:test";
import { accessibilityFaults } from "../../../test-support/accessibility.ts";
import { describeInBrowser, serveFolder } from "../../../test-support/index.ts";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";
import { CATS, siteWith } from "./specs.ts";

const folderWith = temporaryFolders();

describeInBrowser("an API reference", (session) => {
  async function visit(options, look) {
    const server = serveFolder((await build(folderWith(siteWith(CATS)))).out);
    try {
      await look(await session.newPage(options), `${server.url}api/`);
    } finally {
      server.stop();
    }
  }

  test.each([
    ["light", 1400, true],
    ["dark", 360, false],
  ])("it fits the window and axe finds nothing: %s, %d wide", (colorScheme, width, isBeside) =>
    visit({ colorScheme, viewport: { width, height: 800 } }, async (page, url) => {
      for (const path of ["", "list-cats/#response-200-home-farm-acres"]) {
        await page.goto(url + path);
        expect(await accessibilityFaults(page)).toEqual([]);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
      }
      expect(await page.isVisible("#response-200-home-farm-acres")).toBe(true);
      const fields = await page.locator(".mq-api-fields").boundingBox();
      expect((await page.locator(".mq-api-samples").boundingBox()).x > fields.x + fields.width).toBe(
        isBeside,
      );
    }),
  );

  test("without JavaScript, every sample shows and folds open", () =>
    visit({ javaScriptEnabled: false }, async (page, url) => {
      await page.goto(`${url}add-cat/`);
      expect(await page.locator(".mq-api-samples pre:visible").count()).toBe(3);
      expect(await page.isVisible("#body-home-farm-acres")).toBe(false);
      await page.click("#body-home summary");
      expect(await page.isVisible("#body-home-farm-acres")).toBe(true);
    }));
});
