import { expect, test } from "bun:test";
import { accessibilityFaults } from "../../../test-support/accessibility.ts";
import { describeInBrowser, readText, serveFolder } from "../../../test-support/index.ts";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";
import { THEMES } from "./sampler-site.ts";

const folder = temporaryFolders();
const SAMPLER = readText(import.meta.dir, "fixtures/sampler.md");
const logo = (fill) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 900 60"><rect width="900" height="30" fill="${fill}"/></svg>`;

describeInBrowser("the brand", (session) => {
  /** Opens a page in each theme and scheme. */
  async function inEach(themes, settings, look) {
    const pages = themes.map((theme) => [`pages/${theme}.md`, `---\ntheme: ${theme}\n---\n${SAMPLER}`]);
    const site = await build(
      folder({
        "marquetry.toml": `title = "Kiln"\n${settings}\n`,
        "static/white.svg": logo("white"),
        "static/red.svg": logo("red"),
        "pages/index.md": "# Home\n",
        ...Object.fromEntries(pages),
      }),
    );
    const server = serveFolder(site.out);
    const page = await session.newPage({ reducedMotion: "reduce" });
    const seen = [];
    try {
      for (const theme of themes) {
        await page.goto(`${server.url}${theme}/`);
        for (const colorScheme of ["light", "dark"]) {
          await page.emulateMedia({ colorScheme });
          seen.push(...(await look(page)).map((found) => `${theme} ${colorScheme} ${found}`));
        }
      }
    } finally {
      server.stop();
    }
    return seen;
  }

  test.each(["yellow", "white", "black"])(
    "axe finds enough contrast with %s in each theme",
    async (color) => {
      const look = (page) => accessibilityFaults(page, { runOnly: ["color-contrast"] });
      expect(await inEach(THEMES, `color = "${color}"`, look)).toEqual([]);
    },
  );

  test("the logo that suits the header shows, and a white one is inverted on a light header", async () => {
    const settings = 'logo = "white.svg"\nlogo_dark = "red.svg"\nshow_title = false';
    const shown = (page) =>
      page.$$eval('.mq-nav-brand[aria-label="Kiln"] > *', (all) =>
        all
          .filter((one) => one.clientWidth > 0)
          .map((one) => `${one.src.split("/").pop()} ${getComputedStyle(one).filter.split(" ")[0]}`),
      );
    expect(await inEach(["comte", "gouda", "pycorino"], settings, shown)).toEqual([
      "comte light white.svg invert(1)",
      "comte dark red.svg none",
      "gouda light white.svg invert(1)",
      "gouda dark white.svg invert(1)",
      "pycorino light red.svg none",
      "pycorino dark red.svg none",
    ]);
  });
});
