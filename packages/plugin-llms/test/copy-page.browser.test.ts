import { expect, test } from "bun:test";
import { describeInBrowser, serveFolder } from "../../../test-support/index.ts";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folderWith = temporaryFolders();

describeInBrowser("Copy page", (session) => {
  test("puts the page's Markdown on the clipboard, and says so", async () => {
    const site = await build(folderWith({ "index.md": "# Home\n", "glaze.md": "# Glaze\n\nDip *once*.\n" }));
    const server = serveFolder(site.out);
    try {
      const page = await session.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
      await page.goto(`${server.url}glaze/`);
      await page.getByRole("button", { name: "Copy page" }).click();
      await page.getByRole("button", { name: "Copied" }).waitFor();
      expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(site.read("glaze/index.md"));
    } finally {
      server.stop();
    }
  });
});
