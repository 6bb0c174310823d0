import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { describeInBrowser, makeFolder, serveFolder } from "../../../test-support/index.ts";
import { allowLongRuns, propertyRuns } from "../../../test-support/properties.ts";
import { buildSite } from "../src/index.ts";
import { ALL_TEXT, asName, someText, spaced } from "./support/breakouts.ts";
import { quoted } from "./support/every-source.ts";

const literally = (text: string): string => spaced(text).replace(/[!-/:-@[-`{-~]/g, "\\$&");

/** A page with the text as its file's name, its title, a heading and the words that a search finds. */
const siteWith = (text: string) => ({
  "marquetry.toml": `title = ${quoted(text)}`,
  "index.md": "Welcome.",
  [`${asName(text)}.md`]: `---\ntitle: ${quoted(text)}\n---\n\n## ${literally(text)}\n\nrarity ${literally(text)}\n`,
});

describeInBrowser("search results", (session) => {
  allowLongRuns();

  async function expectTextInResults(url: string, text: string): Promise<void> {
    const page = await session.newPage();
    await page.goto(url);
    await page.keyboard.type("/rarity");
    const result = page.getByRole("option");
    await result.waitFor();
    expect(spaced(await page.locator(".mq-search-page-title").textContent())).toBe(spaced(text));
    expect(await page.locator(".mq-search-title").textContent()).toBe(spaced(text));
    expect(await page.locator("x-loose, [loose], [style*=loose]").count()).toBe(0);

    await result.click();
    await page.locator("main").getByText("rarity").waitFor();
    expect(session.errors).toEqual([]);
    await page.context().close();
  }

  test("show any title, heading and words as text, and lead to any file name", async () => {
    const property = fc.asyncProperty(someText, async (text) => {
      const { out } = await buildSite({ dir: makeFolder(siteWith(text)) });
      const server = serveFolder(out, "/");
      await expectTextInResults(server.url, text).finally(() => server.stop());
    });
    await fc.assert(property, { ...propertyRuns(3, 1), examples: [[ALL_TEXT]], endOnFailure: true });
  });
});
