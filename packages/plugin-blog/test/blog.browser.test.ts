import { expect, test } from "bun:test";
import { accessibilityFaults } from "../../../test-support/accessibility.ts";
import { describeInBrowser, serveFolder } from "../../../test-support/index.ts";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folderWith = temporaryFolders();
const post = (day) =>
  `---\ndate: 2024-03-0${day}\nauthors: ada\ntags: [Clay]\n---\n# Day ${day}\n\n## Morning\n\nSee [home](/).\n\n<!-- more -->\n\nRest.\n`;
const SITE = {
  "marquetry.toml": `title = "Kiln"
url = "https://kiln.test/"
blog = { folder = "blog", page_size = 2, authors = { ada = { name = "Ada", picture = "ada.svg" } } }
`,
  "pages/index.md": "# Home\n",
  "pages/ada.svg": "<svg xmlns='http://www.w3.org/2000/svg'/>",
  "pages/blog/one.md": post(1),
  "pages/blog/two.md": post(2),
  "pages/blog/three.md": post(3),
};
const PATHS = ["", "page/2/", "two/", "archive/", "tags/", "tags/clay/", "authors/", "authors/ada/"];

describeInBrowser("a blog", (session) => {
  test.each([
    ["light", 1280],
    ["dark", 390],
  ])("axe finds nothing on a post or any list: %s, %d wide", async (colorScheme, width) => {
    const server = serveFolder((await build(folderWith(SITE))).out);
    const page = await session.newPage({ colorScheme, viewport: { width, height: 800 } });
    const faults = [];
    try {
      for (const path of PATHS) {
        expect((await page.goto(`${server.url}blog/${path}`)).status()).toBe(200);
        faults.push(...(await accessibilityFaults(page)).map((fault) => `${path} ${fault}`));
      }
    } finally {
      server.stop();
    }
    expect(faults).toEqual([]);
  });
});
