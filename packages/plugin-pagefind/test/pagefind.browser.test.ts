import { expect, test } from "bun:test";
import { buildSite } from "@marquetry/site";
import { describeInBrowser, makeFolder, serveFolder } from "../../../test-support/index.ts";

describeInBrowser("search by Pagefind", (session) => {
  test("answers the same dialog", async () => {
    const dir = makeFolder({
      "marquetry.toml": 'search = "pagefind"',
      "index.md": "# Kiln",
      "firing.md": "# Firing\n\n## Bisque\n\nA low pyrometer `&lt;b&gt;`.",
    });
    const server = serveFolder((await buildSite({ dir })).out, "/any/where/");
    try {
      const page = await session.newPage();
      await page.goto(server.url);
      await page.keyboard.type("/pyrometer");
      expect(await page.getByRole("option").textContent()).toContain("&lt;b&gt;");
      await page.keyboard.press("Enter");
      await page.waitForURL(`${server.url}firing/#bisque`);
      expect(await page.locator("main mark").textContent()).toContain("pyrometer");
    } finally {
      await server.stop();
    }
  });
});
