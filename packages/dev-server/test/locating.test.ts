import { expect, test } from "bun:test";
import { allowSlowTests } from "../../../test-support/index.ts";
import { served } from "./served-site.ts";

allowSlowTests();

test.each([".", "docs"])(
  "from %s, the site in website/ is served, and follows its pages outside",
  async (at) => {
    const config = 'export default { presets: [["classic", { docs: { path: "../docs" } }]] };';
    await using site = await served(
      { ".git/HEAD": "", "website/docusaurus.config.js": config, "docs/a.md": "One" },
      at,
    );
    expect(site.foundIn).toEndWith("website");
    await site.shows("/docs/a/", "One");
    site.write(at === "." ? "docs/b.md" : "b.md", "Second");
    await site.shows("/docs/b/", "Second");
  },
);

test("an overlay that is added while serving changes the look and keeps the addresses", async () => {
  await using site = await served({ "mkdocs.yml": "site_name: Pots\n", "docs/a.md": "One" });
  site.write("marquetry.toml", 'title = "Kiln"\n');
  await site.shows("/a/", "Kiln");
});
