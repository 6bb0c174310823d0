import { expect, test } from "bun:test";
import { describeInBrowser } from "../../../test-support/index.ts";
import { SITE, served } from "./served-site.ts";

describeInBrowser("a change of `url`", (session) => {
  test("takes the browser to the same page at its new address", async () => {
    await using site = await served(SITE);
    const page = await session.newPage();
    await page.goto(`${site.url}a/?b#c`);
    for (const base of ["docs/", "docs/v%C3%A9/", ""]) {
      site.write("marquetry.toml", `url = "https://example.com/${base}"\n`);
      await page.waitForURL(`${site.url}${base}a/?b#c`);
      expect(await page.textContent("main")).toContain("v0");
    }
    expect((await site.get("/docs/missing/")).status).toBe(404);
  });
});
