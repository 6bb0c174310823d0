import { expect, test } from "bun:test";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folder = temporaryFolders();

test("a static file is found below a language's prefix, and a missing picture is likened only to pictures", async () => {
  const site = await build(
    folder({
      "docusaurus.config.js": `export default { title: "Kiln", url: "https://kiln.example", baseUrl: "/",
        i18n: { defaultLocale: "en", locales: ["en", "fr"] },
        presets: [["classic", { docs: { routeBasePath: "/" }, blog: false }]] };`,
      "docs/a.md": '# A\n\n<img src="/fr/img/pottery.png" />\n\n<img src="/img/glaze.png" />\n',
      "static/img/pottery.png": "png",
      "static/glazes.json": "[]",
    }),
  );
  const missing = site.diagnostics.filter(({ id }) => id === "image-missing");
  expect([...new Set(missing.map(({ line, hint }) => `${line} ${hint}`))]).toEqual([
    "5 Correct the path, or add the file.",
  ]);
  expect(site.read("a/index.html")).not.toContain("fr/img/pottery.png");
});
